namespace Tsubasa.Core.Driving;

public enum CushionMaterial
{
    Plywood,
    UsedPlywood,

    /// <summary>Loaded across the grain.</summary>
    Oak,
    OakEndGrain,
    Nylon,
    Micarta,
}

/// <summary>A cushion, given either by its material and thickness or by its stiffness.</summary>
public sealed record Cushion
{
    private const double UsualRestitution = 0.8;

    public CushionMaterial? Material { get; init; }

    /// <summary>m.</summary>
    public double? Thickness { get; init; }

    /// <summary>m²; null takes the area of the pile's head.</summary>
    public double? Area { get; init; }

    /// <summary>kN/m.</summary>
    public double? Stiffness { get; init; }

    /// <summary>Null takes the material's, or 0.8.</summary>
    public double? Restitution { get; init; }

    internal double RestitutionUsed => Restitution ?? (Material is { } material ? Usual(material).Restitution : UsualRestitution);

    /// <summary>K as given, else E·A/t, kN/m.</summary>
    internal double StiffnessOn(double headArea) =>
        Stiffness ?? Usual(Material!.Value).ModulusMpa * Units.KilopascalsPerMegapascal * (Area ?? headArea) / Thickness!.Value;

    private static (double ModulusMpa, double Restitution) Usual(CushionMaterial material) => material switch
    {
        CushionMaterial.Plywood => (210, 0.8),
        CushionMaterial.UsedPlywood => (420, 0.8),
        CushionMaterial.Oak => (410, 0.5),
        CushionMaterial.OakEndGrain => (5200, 0.5),
        CushionMaterial.Nylon => (1200, 0.92),
        _ => (1550, 0.8),
    };
}
