using Tsubasa.Core.Findings;

namespace Tsubasa.Core.Spacing;

/// <summary>The spacing of a site.</summary>
/// <param name="Piles">In the order given.</param>
/// <param name="Clashes">Once a pair, in the order of the piles.</param>
/// <param name="Findings">Those that belong to no one pile.</param>
public sealed record SpacingResult(
    IReadOnlyList<PileSpacing> Piles,
    IReadOnlyList<Clash> Clashes,
    IReadOnlyList<Finding> Findings);
