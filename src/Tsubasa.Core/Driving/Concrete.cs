namespace Tsubasa.Core.Driving;

public enum CompressionRule
{
    /// <summary>(f'c − σe) / 2.</summary>
    Tcvn7888,

    /// <summary>0.85·f'c − σe.</summary>
    Aashto,
}

/// <summary>A pile's concrete and strands. Stresses are in kPa.</summary>
public sealed record Concrete(double Modulus)
{
    internal const double UsualDensityKgM3 = 2500;

    /// <summary>No concrete is stiffer.</summary>
    internal const double GreatestModulus = 100e6;

    public double DensityKgM3 { get; init; } = UsualDensityKgM3;

    /// <summary>f'c, on cylinders.</summary>
    public double? Strength { get; init; }

    /// <summary>Null takes 0.25·√f'c in MPa; 0 leaves the prestress to act alone.</summary>
    public double? TensileStrength { get; init; }

    public CompressionRule CompressionRule { get; init; }

    public Strand Strand { get; init; } = new();

    /// <summary>c = √(E/ρ), m/s.</summary>
    internal double WaveSpeed => Math.Sqrt(Modulus * 1000 / DensityKgM3);

    /// <summary>Z = A·E/c, kN·s/m.</summary>
    internal double Impedance(PileSection section) => section.Area * Modulus / WaveSpeed;
}
