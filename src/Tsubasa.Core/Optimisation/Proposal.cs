using Tsubasa.Core.Design;
using Tsubasa.Core.Findings;

namespace Tsubasa.Core.Optimisation;

/// <summary>The result of a search over a site.</summary>
/// <param name="Options">As given.</param>
/// <param name="Proposals">One for each group or lone pile.</param>
/// <param name="Design">The site with the chosen piles, designed and checked for spacing afresh.</param>
/// <param name="Findings">Those of the search as a whole.</param>
public sealed record SiteProposal(
    OptimiseOptions Options,
    IReadOnlyList<Proposal> Proposals,
    SiteDesign Design,
    IReadOnlyList<Finding> Findings)
{
    /// <summary>Of the piles that were chosen.</summary>
    public double MassKg => Proposals.Sum(proposal => proposal.Chosen?.MassKg ?? 0);

    /// <summary>Over the piles whose mass was known before; negative where they needed more steel.</summary>
    public double SavingKg => Proposals.Sum(proposal => proposal.SavingKg ?? 0);

    public int TypeCount => Proposals.Select(proposal => proposal.Chosen?.Type).OfType<PileType>().Distinct().Count();
}

/// <summary>What the search found for a group or a lone pile.</summary>
/// <param name="Name">The group or the mark.</param>
/// <param name="Members">Indexes in the site's piles.</param>
/// <param name="Choices">The best, then the best of other diameters, wings and ends. Empty for piles left as they were.</param>
/// <param name="Findings">Why, if they are.</param>
public sealed record Proposal(
    string Name,
    IReadOnlyList<int> Members,
    IReadOnlyList<Choice> Choices,
    IReadOnlyList<Finding> Findings)
{
    public Choice? Chosen => Choices.Count > 0 ? Choices[0] : null;

    public Status Status => Findings.ToStatus();

    /// <summary>Null when a pile as given has no standard wing.</summary>
    public double? MassBeforeKg { get; init; }

    /// <summary>Null without prices too.</summary>
    public double? CostBefore { get; init; }

    /// <summary>Null without prices.</summary>
    public double? Cost { get; init; }

    public double? SavingKg => MassBeforeKg - Chosen?.MassKg;
}
