using Tsubasa.Core.Findings;
using Tsubasa.Core.Ground;
using Tsubasa.Core.Piles;

namespace Tsubasa.Core.Capacity;

/// <summary>A pile set against one log. Depths are vertical, in m below the borehole's ground level.</summary>
/// <param name="Pile">The pile.</param>
/// <param name="Ground">The log.</param>
/// <param name="HeadDepth">Negative for a head above the ground.</param>
/// <param name="ToeDepth">Within the log.</param>
/// <param name="ToeIndex">The stratum that holds the toe.</param>
internal sealed record PileInGround(Pile Pile, GroundProfile Ground, double HeadDepth, double ToeDepth, int ToeIndex)
{
    // Beyond these, pile and borehole are more likely to be on different datums than to be right.
    private const double UsualFreeHeight = 10, UsualHeadDepth = 20;

    public Stratum ToeStratum => Ground.Strata[ToeIndex];

    /// <summary>Where the pile meets the soil: its head or the ground, whichever is lower.</summary>
    public double TopDepth => Math.Max(0, HeadDepth);

    /// <summary>Length along the axis for each metre of depth.</summary>
    public double LengthPerDepth { get; } = 1 / Math.Cos(Units.Radians(Pile.Batter));

    /// <summary>h, along the axis above the ground.</summary>
    public double FreeLength => Math.Max(0, -HeadDepth) * LengthPerDepth;

    public double EmbeddedLength => Pile.Length - FreeLength;

    /// <summary>Null, with the reason among the findings, unless the log is sound and holds the toe.</summary>
    public static PileInGround? Place(Pile pile, GroundProfile ground, List<Finding> findings)
    {
        var borehole = ground.Borehole;
        if (!ground.IsUsable)
        {
            findings.AddRange(ground.Findings.Where(finding => finding.Severity == Severity.Error));
            return null;
        }

        if (borehole.GroundLevel is not { } groundLevel)
        {
            findings.Add(Finding.Error(Text.Get("ground-level-missing", borehole.Id)).At(borehole.Source));
            return null;
        }

        var (headDepth, toeDepth) = (groundLevel - pile.Head.Z, groundLevel - pile.ToeLevel);
        if (toeDepth <= Units.LengthTolerance)
        {
            findings.Add(Finding.Error(Text.Get("toe-above-ground", pile.ToeLevel, borehole.Id, groundLevel)));
            return null;
        }

        if (ground.IndexAt(toeDepth) is not { } toeIndex)
        {
            findings.Add(Finding.Error(Text.Get("toe-below-log", toeDepth, borehole.Id, ground.Bottom)));
            return null;
        }

        if (headDepth is < -UsualFreeHeight or > UsualHeadDepth)
        {
            findings.Add(Finding.Warning(Text.Get("head-far-from-ground", pile.Head.Z, borehole.Id, groundLevel)));
        }

        return new PileInGround(pile, ground, headDepth, toeDepth, toeIndex);
    }
}
