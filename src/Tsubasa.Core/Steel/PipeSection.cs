using Tsubasa.Core.Piles;

namespace Tsubasa.Core.Steel;

/// <summary>The pipe after corrosion has taken its outside (TCCS §5.4). Lengths in m, stresses in kPa.</summary>
internal readonly record struct PipeSection(double OuterDiameter, double InnerDiameter, SteelGrade Grade, double Modulus)
{
    public const double SteelModulus = 200e6;

    /// <summary>On allowable stresses (TCCS §5.3).</summary>
    public const double SeismicIncrease = 1.5;

    /// <summary>Ap, m².</summary>
    public double Area => Math.PI / 4 * (OuterDiameter * OuterDiameter - InnerDiameter * InnerDiameter);

    /// <summary>I, m⁴.</summary>
    public double SecondMoment => Area / 16 * (OuterDiameter * OuterDiameter + InnerDiameter * InnerDiameter);

    /// <summary>Z, m³.</summary>
    public double SectionModulus => SecondMoment / (OuterDiameter / 2);

    /// <summary>EI, kN·m².</summary>
    public double BendingStiffness => Modulus * SecondMoment;

    /// <summary>Tension or compression (TCCS §5.3, Table 3).</summary>
    public double AllowableAxialStress(LoadCase loadCase) => (Grade == SteelGrade.SPP400 ? 140e3 : 185e3) * Increase(loadCase);

    /// <summary>TCCS §5.3, Table 3.</summary>
    public double AllowableShearStress(LoadCase loadCase) => (Grade == SteelGrade.SPP400 ? 80e3 : 105e3) * Increase(loadCase);

    public static PipeSection Corroded(double diameter, double wall, SteelGrade grade, double modulus, double corrosionMm) =>
        new(diameter - 2 * corrosionMm / 1000, diameter - 2 * wall, grade, modulus);

    private static double Increase(LoadCase loadCase) => loadCase == LoadCase.Seismic ? SeismicIncrease : 1;
}
