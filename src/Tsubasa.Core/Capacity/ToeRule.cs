using Tsubasa.Core.Ground;
using Tsubasa.Core.Piles;

namespace Tsubasa.Core.Capacity;

/// <summary>qd = factor · N ≤ limit, kPa (TCCS §6.1, Table 4).</summary>
internal readonly record struct ToeRule(double Factor, double Limit)
{
    public double UnitResistance(double n) => Math.Min(Factor * n, Limit);

    public static ToeRule For(SoilClass soil, WingClass wing) => (soil, wing) switch
    {
        (SoilClass.Sand, WingClass.OneAndAHalf) => new(120, 6000),
        (SoilClass.Sand, WingClass.Two) => new(100, 5000),
        (SoilClass.Gravel, WingClass.OneAndAHalf) => new(130, 6500),
        (SoilClass.Gravel, WingClass.Two) => new(115, 5750),
        _ => throw new ArgumentOutOfRangeException(nameof(soil), soil, "Table 4 covers sand and gravel only."),
    };
}
