using System.Collections.Concurrent;
using Tsubasa.Core.Piles;
using Tsubasa.Core.Sites;
using Tsubasa.Core.Steel;

namespace Tsubasa.Core.Optimisation;

/// <summary>What is fixed for one pile. Sizes are in mm, to the tables' 0.1 mm.</summary>
internal sealed record Restriction(
    double? DiameterMm,
    double? WallMm,
    SteelGrade? Grade,
    PileEnd? End,
    double? WingRatio,
    double? Length)
{
    public static Restriction For(Pile pile, OptimiseOptions options)
    {
        bool Keeps(Kept part) => (options.Keep & part) != 0;
        static double? Round(double? value, int digits) => value is { } known ? Math.Round(known, digits) : null;

        var lengthToLevel = (pile.Head.Z - options.ToeLevel) / Math.Cos(Units.Radians(pile.Batter));
        return new Restriction(
            Round(1000 * (options.Diameter ?? (Keeps(Kept.Diameter) ? pile.Diameter : null)), 1),
            Round(1000 * (options.Wall ?? (Keeps(Kept.Wall) ? pile.Wall : null)), 1),
            options.Grade ?? (Keeps(Kept.Grade) ? pile.Grade : null),
            options.End ?? (Keeps(Kept.End) ? pile.End : null),
            options.WingRatio ?? Round(Keeps(Kept.WingRatio) ? pile.WingRatio : null, 2),
            Round(lengthToLevel ?? (Keeps(Kept.Length) ? pile.Length : null), 7));
    }

    public bool Allows(PileType type) =>
        (DiameterMm ?? type.Row.DiameterMm) == type.Row.DiameterMm
        && (WallMm ?? type.Row.WallMm) == type.Row.WallMm
        && (Grade ?? type.Row.Grade) == type.Row.Grade
        && (End ?? type.Row.End) == type.Row.End
        && (WingRatio is { } ratio ? ratio == type.WingRatio : Catalogue.UsualRatios.Contains(type.WingRatio));
}

/// <summary>
/// The types that a search may choose from, in families of one diameter, wing and end. The ground and the neighbours
/// cannot tell the types of a family apart, so a family needs its length found only once.
/// </summary>
internal sealed class Catalogue(IReadOnlyList<PileType> types)
{
    public static readonly double[] UsualRatios = [1.5, 1.75, 2];

    private readonly ConcurrentDictionary<Restriction, PileType[][]> _families = new();

    public IReadOnlyList<PileType> Types => types;

    public static Catalogue Of(IEnumerable<Restriction> restrictions, DesignSettings settings, OptimiseOptions options)
    {
        var ratios = restrictions.Select(each => each.WingRatio).OfType<double>().Union(UsualRatios).Where(WingRatios.IsStandard);
        var products =
            from ratio in ratios.OrderBy(ratio => ratio)
            from row in WingTable.All
            where
                (row.WingClass ?? WingRatios.ClassOf(ratio)) == WingRatios.ClassOf(ratio)
                && row.WallMm > settings.PipeCorrosionMm
                && (!options.AvoidWarnings || WingTable.IsInWallRange(row))
            select (row, ratio);
        return new([
            .. products.Select((each, i) => new PileType(i, each.row, each.ratio, settings, options.Prices ?? Prices.OfMass)),
        ]);
    }

    public PileType[][] Families(Restriction restriction) =>
        _families.GetOrAdd(restriction with { Length = null }, key =>
            [
                .. types
                    .Where(key.Allows)
                    .GroupBy(type => (type.Row.DiameterMm, type.WingRatio, type.Row.End), (_, family) => family.ToArray()),
            ]);
}
