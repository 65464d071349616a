namespace Tsubasa.Core.Ground;

/// <summary>A standard penetration test that starts at a depth in m, with its equivalent N, not capped.</summary>
public sealed record SptTest(double Depth, double N)
{
    /// <summary>A refusal with no penetration on record: the true N is at least this.</summary>
    public bool IsLowerBound { get; init; }

    public string? Source { get; init; }

    /// <summary>Equivalent N of a test drive that stopped short of 300 mm (TCCS §1, note to Table 1).</summary>
    internal static double EquivalentN(double blows, double penetrationMm) => blows * 300 / penetrationMm;
}
