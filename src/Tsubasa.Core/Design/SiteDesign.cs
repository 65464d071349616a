using Tsubasa.Core.Findings;
using Tsubasa.Core.Sites;
using Tsubasa.Core.Spacing;

namespace Tsubasa.Core.Design;

/// <summary>The result for a site.</summary>
/// <param name="Site">What was designed.</param>
/// <param name="Piles">In the order of the site's piles.</param>
/// <param name="Clashes">Once a pair.</param>
/// <param name="Findings">Those that belong to no one pile: the settings' and the logs'.</param>
public sealed record SiteDesign(
    Site Site,
    IReadOnlyList<PileDesign> Piles,
    IReadOnlyList<Clash> Clashes,
    IReadOnlyList<Finding> Findings);
