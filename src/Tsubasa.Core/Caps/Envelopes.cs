using Tsubasa.Core.Design;
using Tsubasa.Core.Findings;
using Tsubasa.Core.Piles;

namespace Tsubasa.Core.Caps;

/// <summary>Gathers one pile's forces over the cases of its cap. The pile is given by its place in the group.</summary>
internal static class Envelopes
{
    public static PileLoads Loads(IReadOnlyList<CapCase> cases, int place)
    {
        double? Greatest(LoadCase loadCase, int sign) => cases
            .Where(each => each.Load.Case == loadCase)
            .Max(each => (double?)Math.Max(0, sign * each.Piles[place].Head.Axial));

        return !AreSolved(cases) ? PileLoads.None : new PileLoads
        {
            Compression = Greatest(LoadCase.Normal, 1),
            Uplift = Greatest(LoadCase.Normal, -1),
            SeismicCompression = Greatest(LoadCase.Seismic, 1),
            SeismicUplift = Greatest(LoadCase.Seismic, -1),
        };
    }

    public static PileLoads Greater(PileLoads first, PileLoads second)
    {
        static double? Of(double? a, double? b) => a is null || b > a ? b : a;
        return new PileLoads
        {
            Compression = Of(first.Compression, second.Compression),
            Uplift = Of(first.Uplift, second.Uplift),
            SeismicCompression = Of(first.SeismicCompression, second.SeismicCompression),
            SeismicUplift = Of(first.SeismicUplift, second.SeismicUplift),
        };
    }

    public static PileEnvelope Of(IReadOnlyList<CapCase> cases, int place, int index, PileDesign design, PileLoads loads)
    {
        if (!AreSolved(cases))
        {
            return new PileEnvelope(index, design, [.. design.Findings, Finding.Error(Text.Get("cap-not-solved"))]);
        }

        var worst = cases.MaxBy(each => each.Piles[place].Utilisation)!;
        var mostBent = cases.MaxBy(each => each.Piles[place].PeakMoment)!;
        var forces = worst.Piles[place];
        List<Finding> findings = [.. design.Findings, .. worst.Findings.Where(finding => finding.Topic == Topic.CapMechanism)];
        if (CapFindings.Exceeds(forces.Utilisation))
        {
            findings.Add(CapFindings.Exceeded(worst.Load, forces, forces.Governing));
        }

        return new PileEnvelope(index, design, findings)
        {
            Loads = loads,
            MostBent = (mostBent.Load, mostBent.Piles[place]),
            PeakShear = cases.Max(each => each.Piles[place].PeakShear),
            Sway = cases.Max(each => each.Piles[place].Sway),
            Worst = (worst.Load, forces),
        };
    }

    private static bool AreSolved(IReadOnlyList<CapCase> cases) => cases.All(each => each.Movement is not null);
}
