using Tsubasa.Core.Capacity;
using Tsubasa.Core.Findings;
using Tsubasa.Core.Piles;
using Tsubasa.Core.Steel;

namespace Tsubasa.Core.Springs;

/// <summary>The springs of one pile (TCCS §6.3 to §6.5). A lateral spring is null where the ground gives no support.</summary>
/// <param name="AxialFactor">a = 0.010·L/Dp + 0.36.</param>
/// <param name="Axial">Kv = a·Ap·E/L, kN/m, in compression and uplift.</param>
/// <param name="Normal">With α = 1.</param>
/// <param name="Seismic">With α = 2 and the layers' seismic reduction.</param>
internal sealed record PileSprings(double AxialFactor, double Axial, LateralSpring? Normal, LateralSpring? Seismic)
{
    public LateralSpring? Lateral(LoadCase loadCase) => loadCase == LoadCase.Seismic ? Seismic : Normal;

    public static PileSprings Of(PileInGround pile, PipeSection section, List<Finding> findings)
    {
        var factor = 0.010 * pile.Pile.Length / pile.Pile.Diameter + 0.36;
        var axial = factor * section.Area * section.Modulus / pile.Pile.Length;
        var ei = section.BendingStiffness;
        if (SubgradeZone.Depth(pile, ei) is not { } zoneDepth)
        {
            findings.Add(Finding.Warning(Text.Get("subgrade-unknown"), Clauses.Subgrade));
            return new PileSprings(factor, axial, null, null);
        }

        for (var i = 0; i < pile.Ground.Strata.Count; i++)
        {
            var stratum = pile.Ground.Strata[i];
            if (stratum.N is null && stratum.ThicknessBetween(pile.TopDepth, pile.TopDepth + zoneDepth) > 0)
            {
                findings.Add(Finding.Warning(Text.Get("subgrade-layer-without-n", stratum.Name), Clauses.Subgrade));
            }
        }

        var loadedWidth = Math.Sqrt(pile.Pile.Diameter * zoneDepth);
        var (normalN, seismicN) = SubgradeZone.MeanN(pile, zoneDepth);
        var normal = LateralSpring.Of(pile, ei, alpha: 1, normalN, loadedWidth);
        var seismic = seismicN > 0 ? LateralSpring.Of(pile, ei, alpha: 2, seismicN, loadedWidth) : null;
        if (seismic is null)
        {
            findings.Add(Finding.Warning(Text.Get("subgrade-liquefied", zoneDepth), Clauses.Subgrade));
        }

        var leastBetaLength = Math.Min(normal.BetaLength, (seismic ?? normal).BetaLength);
        if (normal.IsShort || seismic is { IsShort: true })
        {
            findings.Add(Finding.Warning(Text.Get("short-pile", leastBetaLength), Clauses.HeadStiffness));
        }

        return new PileSprings(factor, axial, normal, seismic);
    }
}
