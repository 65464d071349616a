using Tsubasa.Core.Findings;
using Tsubasa.Core.Ground;

namespace Tsubasa.Core.Capacity;

/// <summary>Pw = π·Dw·(σ'v + γ'·H/2)·H·β·tan φ (TCCS §6.2), where the wing anchors the pile.</summary>
/// <param name="WingDiameter">Dw, m.</param>
/// <param name="Overburden">σ'v = Σ γ'i·Li at the top of the bearing layer, kPa.</param>
/// <param name="EffectiveUnitWeight">γ' of the bearing layer, kN/m³.</param>
/// <param name="Height">H, m.</param>
/// <param name="FrictionAngle">φ, degrees, 45 at most.</param>
/// <param name="FrictionAngleIsEstimated">φ came from N.</param>
internal sealed record WingUplift(
    double WingDiameter,
    double Overburden,
    double EffectiveUnitWeight,
    double Height,
    double FrictionAngle,
    bool FrictionAngleIsEstimated)
{
    public const double LeastAngle = 35, GreatestAngle = 45, GreatestHeightInWings = 2.5;

    // A head this deep means a basement or a deep cap, whose excavation takes weight off the wing.
    private const double DeepHead = 3;

    /// <summary>The share of H that lies under water.</summary>
    public double SubmergedShare { get; private init; }

    /// <summary>β.</summary>
    public double Factor => FactorAt(FrictionAngle);

    public double Force =>
        Math.PI
        * WingDiameter
        * (Overburden + EffectiveUnitWeight * Height / 2)
        * Height
        * Factor
        * Math.Tan(Units.Radians(FrictionAngle));

    /// <summary>Interpolated in Table 5.</summary>
    public static double FactorAt(double angle) =>
        angle <= 40 ? 2.1 + (3.3 - 2.1) * (angle - 35) / 5 : 3.3 + (5.3 - 3.3) * (angle - 40) / 5;

    /// <summary>Null where the wing gives no anchorage.</summary>
    public static WingUplift? Of(PileInGround pile, double wingDiameter, BearingLayer bearing, List<Finding> findings)
    {
        var given = bearing.Stratum.Layer.FrictionAngle;
        var angle = given ?? (bearing.N is { } n ? SptCorrelations.FrictionAngle(n.Value) : null);
        if (!bearing.Stratum.Soil.IsGranular() || !bearing.IsEnteredBy(pile.Pile.Diameter) || angle is not { } phi)
        {
            findings.Add(Finding.Info(Text.Get("wing-uplift-none"), Clauses.Uplift));
            return null;
        }

        if (given is null)
        {
            findings.Add(Finding.Info(Text.Get("phi-estimated", Math.Min(phi, GreatestAngle)), Clauses.Uplift));
        }

        if (phi < LeastAngle)
        {
            findings.Add(Finding.Info(Text.Get("wing-uplift-low-phi", phi), Clauses.Uplift));
            return null;
        }

        ReportAssumptions(pile, findings);
        var height = Math.Min(bearing.Embedment, GreatestHeightInWings * wingDiameter);
        var submerged = Math.Clamp((pile.ToeDepth - pile.Ground.WaterDepth) / height, 0, 1);
        var unitWeight = Math.Max(0, bearing.Stratum.UnitWeight - GroundProfile.WaterUnitWeight * submerged);
        var overburden = pile.Ground.EffectiveStress(bearing.Top);
        return new WingUplift(wingDiameter, overburden, unitWeight, height, Math.Min(phi, GreatestAngle), given is null)
        {
            SubmergedShare = submerged,
        };
    }

    private static void ReportAssumptions(PileInGround pile, List<Finding> findings)
    {
        var isPulled = pile.Pile.Loads.Uplift > 0 || pile.Pile.Loads.SeismicUplift > 0;
        var assumedLayers = 0;
        for (var i = 0; i <= pile.ToeIndex; i++)
        {
            assumedLayers += pile.Ground.Strata[i].UnitWeightIsAssumed ? 1 : 0;
        }

        if (assumedLayers > 0)
        {
            var message = Text.Get("unit-weight-assumed", assumedLayers, pile.Ground.Borehole.Id);
            findings.Add(isPulled ? Finding.Warning(message, Clauses.Uplift) : Finding.Info(message, Clauses.Uplift));
        }

        if (pile.Ground.Borehole.WaterDepth is null)
        {
            findings.Add(Finding.Info(Text.Get("water-assumed", pile.Ground.Borehole.Id), Clauses.Uplift));
        }

        if (isPulled && pile.HeadDepth > DeepHead)
        {
            findings.Add(Finding.Warning(Text.Get("overburden-above-head", pile.HeadDepth), Clauses.Uplift));
        }
    }
}
