using Tsubasa.Core.Piles;

namespace Tsubasa.Core.Steel;

/// <summary>One row of TCCS Tables 7(1) to 7(12). A closed end has no wing class and no toe wall.</summary>
internal sealed record StandardWing(
    string Table,
    PileEnd End,
    WingClass? WingClass,
    SteelGrade Grade,
    double DiameterMm,
    double WallMm,
    double? ToeWallMm,
    double ThicknessMm);
