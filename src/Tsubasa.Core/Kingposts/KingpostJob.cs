using Tsubasa.Core.Findings;

namespace Tsubasa.Core.Kingposts;

/// <summary>Every post of a job, in the order given, with the findings of the settings.</summary>
public sealed class KingpostJob
{
    internal KingpostJob(IReadOnlyList<KingpostDesign> posts, KingpostSettings settings, IReadOnlyList<Finding> findings) =>
        (Posts, Settings, Findings) = (posts, settings, findings);

    public IReadOnlyList<KingpostDesign> Posts { get; }

    internal KingpostSettings Settings { get; }

    public IReadOnlyList<Finding> Findings { get; }
}
