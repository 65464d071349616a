namespace Tsubasa.Core.Ground;

/// <summary>Soil values from N, for a log that does not give them.</summary>
internal static class SptCorrelations
{
    /// <summary>φ, degrees.</summary>
    public static double FrictionAngle(double n) => 15 + Math.Sqrt(15 * n);

    /// <summary>E0, kPa (TCCS §6.3).</summary>
    public static double Modulus(double n) => 2800 * n;

    /// <summary>cu, kPa.</summary>
    public static double UndrainedStrength(double n) => 6.25 * n;
}
