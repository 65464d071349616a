using Tsubasa.Core.Capacity;
using Tsubasa.Core.Ground;

namespace Tsubasa.Core.Springs;

/// <summary>The ground's lateral support in one load case (TCCS §6.3).</summary>
/// <param name="MeanN">Over the depth 1/β of the normal case, after any seismic reduction.</param>
/// <param name="LoadedWidth">BH, m: that of the normal case in both cases, as JRA has it.</param>
/// <param name="BaseCoefficient">kH0, kN/m³.</param>
/// <param name="Coefficient">kH, kN/m³.</param>
/// <param name="Beta">β, 1/m.</param>
/// <param name="BetaLength">βL over the embedded length.</param>
/// <param name="FixedHead">K1 to K4.</param>
internal sealed record LateralSpring(
    double MeanN,
    double LoadedWidth,
    double BaseCoefficient,
    double Coefficient,
    double Beta,
    double BetaLength,
    HeadStiffness FixedHead)
{
    private const double LongPile = 3;

    /// <summary>Solved as a finite beam, because βL is below 3.</summary>
    public bool IsShort => BetaLength < LongPile;

    public HeadStiffness PinnedHead => FixedHead.Pinned();

    /// <summary>kH0 = α·E0/0.3.</summary>
    public static double BaseCoefficientOf(double alpha, double n) => alpha * SptCorrelations.Modulus(n) / 0.3;

    public static LateralSpring Of(PileInGround pile, double ei, double alpha, double meanN, double loadedWidth)
    {
        var baseCoefficient = BaseCoefficientOf(alpha, meanN);
        var coefficient = baseCoefficient * Math.Pow(loadedWidth / 0.3, -0.75);
        var beta = Math.Sqrt(Math.Sqrt(coefficient * pile.Pile.Diameter / (4 * ei)));
        var betaLength = beta * pile.EmbeddedLength;
        var head =
            betaLength < LongPile
                ? HeadStiffness.ShortFixed(ei, beta, pile.FreeLength, pile.EmbeddedLength)
                : HeadStiffness.LongFixed(ei, beta, pile.FreeLength);
        return new LateralSpring(meanN, loadedWidth, baseCoefficient, coefficient, beta, betaLength, head);
    }
}
