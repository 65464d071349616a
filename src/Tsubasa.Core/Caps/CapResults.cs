using Tsubasa.Core.Design;
using Tsubasa.Core.Findings;
using Tsubasa.Core.Piles;

namespace Tsubasa.Core.Caps;

/// <summary>The caps of a site under their loads.</summary>
public sealed class CapAnalysis
{
    internal CapAnalysis(
        CapOptions options,
        IReadOnlyList<CapGroup> groups,
        SiteDesign design,
        IReadOnlyList<Finding> findings) =>
        (Options, Groups, Design, Findings) = (options, groups, design, findings);

    internal CapOptions Options { get; }

    /// <summary>In the order of the loads.</summary>
    public IReadOnlyList<CapGroup> Groups { get; }

    /// <summary>The site, designed for the greater of each pile's own loads and those from its cap.</summary>
    public SiteDesign Design { get; }

    /// <summary>Those that belong to no one cap.</summary>
    public IReadOnlyList<Finding> Findings { get; }
}

/// <summary>One cap.</summary>
public sealed record CapGroup
{
    internal CapGroup(string name, Point3? centroid, IReadOnlyList<CapCase> cases, IReadOnlyList<PileEnvelope> piles) =>
        (Name, Centroid, Cases, Piles) = (name, centroid, cases, piles);

    /// <summary>Its piles' group.</summary>
    public string Name { get; }

    /// <summary>Of the pile heads; null when no pile has this group.</summary>
    public Point3? Centroid { get; }

    /// <summary>In the order of the loads.</summary>
    public IReadOnlyList<CapCase> Cases { get; }

    /// <summary>Each pile over all the cases.</summary>
    public IReadOnlyList<PileEnvelope> Piles { get; internal init; }

    public Status Status => Cases.Select(each => each.Status).Concat(Piles.Select(pile => pile.Status)).Max();
}

/// <summary>One cap in one load case.</summary>
public sealed class CapCase
{
    internal CapCase(
        CapLoad load,
        Point3? momentAtCentroid,
        Movement? movement,
        IReadOnlyList<PileForces> piles,
        IReadOnlyList<Finding> findings) =>
        (Load, MomentAtCentroid, Movement, Piles, Findings) = (load, momentAtCentroid, movement, piles, findings);

    public CapLoad Load { get; }

    /// <summary>The load's moment about the centroid of the pile heads.</summary>
    internal Point3? MomentAtCentroid { get; }

    /// <summary>At that centroid; null when the case could not be solved.</summary>
    public Movement? Movement { get; }

    /// <summary>Empty when the case could not be solved.</summary>
    public IReadOnlyList<PileForces> Piles { get; }

    /// <summary>Why it fails, if it does.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    public Status Status => Findings.ToStatus();

    public double? Utilisation => Piles.Count == 0 ? null : Piles.Max(pile => pile.Utilisation);
}

/// <summary>One pile over all the cases on its cap. Its values are null if any case could not be solved.</summary>
public sealed class PileEnvelope
{
    internal PileEnvelope(int index, PileDesign design, IReadOnlyList<Finding> findings) =>
        (Index, Design, Findings) = (index, design, findings);

    /// <summary>In the site's piles.</summary>
    public int Index { get; }

    /// <summary>For the loads from the cap.</summary>
    public PileDesign Design { get; }

    /// <summary>Those of the design and of the cap's checks.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>The greatest push and pull; null for a kind of case that was not given.</summary>
    public PileLoads Loads { get; internal init; } = PileLoads.None;

    /// <summary>The case with the greatest moment.</summary>
    internal (CapLoad Load, PileForces Forces)? MostBent { get; init; }

    public double? PeakMoment => MostBent?.Forces.PeakMoment;

    public double? PeakShear { get; internal init; }

    public double? Sway { get; internal init; }

    /// <summary>The case with the highest utilisation.</summary>
    internal (CapLoad Load, PileForces Forces)? Worst { get; init; }

    public Status Status => Findings.ToStatus();

    /// <summary>A load given on the pile itself is worse than any from the cap.</summary>
    internal bool OwnLoadGoverns => Design.Utilisation > Worst?.Forces.Utilisation + 1e-9;

    /// <summary>The highest of all the cap's checks and of the pile's own loads.</summary>
    public double? Utilisation => Worst is { } worst ? Math.Max(worst.Forces.Utilisation, Design.Utilisation ?? 0) : null;
}
