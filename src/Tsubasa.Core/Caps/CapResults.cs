using Tsubasa.Core.Design;
using Tsubasa.Core.Findings;
using Tsubasa.Core.Piles;

namespace Tsubasa.Core.Caps;

/// <summary>The caps of a site under their loads.</summary>
/// <param name="Options">As given.</param>
/// <param name="Groups">In the order of the loads.</param>
/// <param name="Design">The site, designed for the greater of each pile's own loads and those from its cap.</param>
/// <param name="Findings">Those that belong to no one cap.</param>
public sealed record CapAnalysis(
    CapOptions Options,
    IReadOnlyList<CapGroup> Groups,
    SiteDesign Design,
    IReadOnlyList<Finding> Findings);

/// <summary>One cap.</summary>
/// <param name="Name">Its piles' group.</param>
/// <param name="Centroid">Of the pile heads; null when no pile has this group.</param>
/// <param name="Cases">In the order of the loads.</param>
/// <param name="Piles">Each pile over all the cases.</param>
public sealed record CapGroup(string Name, Point3? Centroid, IReadOnlyList<CapCase> Cases, IReadOnlyList<PileEnvelope> Piles)
{
    public Status Status => Cases.Select(each => each.Status).Concat(Piles.Select(pile => pile.Status)).Max();
}

/// <summary>One cap in one load case.</summary>
/// <param name="Load">As given.</param>
/// <param name="MomentAtCentroid">The load's moment about the centroid of the pile heads.</param>
/// <param name="Movement">At that centroid; null when the case could not be solved.</param>
/// <param name="Piles">Empty when the case could not be solved.</param>
/// <param name="Findings">Why it fails, if it does.</param>
public sealed record CapCase(
    CapLoad Load,
    Point3? MomentAtCentroid,
    Movement? Movement,
    IReadOnlyList<PileForces> Piles,
    IReadOnlyList<Finding> Findings)
{
    public Status Status => Findings.ToStatus();

    public double? Utilisation => Piles.Count == 0 ? null : Piles.Max(pile => pile.Utilisation);
}

/// <summary>One pile over all the cases on its cap. Its values are null if any case could not be solved.</summary>
/// <param name="Index">In the site's piles.</param>
/// <param name="Design">For the loads from the cap.</param>
/// <param name="Findings">Those of the design and of the cap's checks.</param>
public sealed record PileEnvelope(int Index, PileDesign Design, IReadOnlyList<Finding> Findings)
{
    /// <summary>The greatest push and pull; null for a kind of case that was not given.</summary>
    public PileLoads Loads { get; init; } = PileLoads.None;

    /// <summary>The case with the greatest moment.</summary>
    public (CapLoad Load, PileForces Forces)? MostBent { get; init; }

    public double? PeakMoment => MostBent?.Forces.PeakMoment;

    public double? PeakShear { get; init; }

    public double? Sway { get; init; }

    /// <summary>The case with the highest utilisation.</summary>
    public (CapLoad Load, PileForces Forces)? Worst { get; init; }

    public Status Status => Findings.ToStatus();

    /// <summary>A load given on the pile itself is worse than any from the cap.</summary>
    public bool OwnLoadGoverns => Design.Utilisation > Worst?.Forces.Utilisation + 1e-9;

    /// <summary>The highest of all the cap's checks and of the pile's own loads.</summary>
    public double? Utilisation => Worst is { } worst ? Math.Max(worst.Forces.Utilisation, Design.Utilisation ?? 0) : null;
}
