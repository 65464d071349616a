using Tsubasa.Core.Design;
using Tsubasa.Core.Findings;

namespace Tsubasa.Core.Optimisation;

/// <summary>The result of a search over a site.</summary>
public sealed class SiteProposal
{
    internal SiteProposal(
        OptimiseOptions options,
        IReadOnlyList<Proposal> proposals,
        SiteDesign design,
        IReadOnlyList<Finding> findings) =>
        (Options, Proposals, Design, Findings) = (options, proposals, design, findings);

    internal OptimiseOptions Options { get; }

    /// <summary>One for each group or lone pile.</summary>
    public IReadOnlyList<Proposal> Proposals { get; }

    /// <summary>The site with the chosen piles, designed and checked for spacing afresh.</summary>
    public SiteDesign Design { get; }

    /// <summary>Those of the search as a whole.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>Of the piles that were chosen.</summary>
    public double MassKg => Proposals.Sum(proposal => proposal.Chosen?.MassKg ?? 0);

    /// <summary>Over the piles whose mass was known before; negative where they needed more steel.</summary>
    public double SavingKg => Proposals.Sum(proposal => proposal.SavingKg ?? 0);

    public int TypeCount => Proposals.Select(proposal => proposal.Chosen?.Type).OfType<PileType>().Distinct().Count();
}
