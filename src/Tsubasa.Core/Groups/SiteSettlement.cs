using Tsubasa.Core.Findings;

namespace Tsubasa.Core.Groups;

/// <summary>The question that was asked, which says what <see cref="GroupSettlement.Before"/> holds.</summary>
internal enum GroupStudy
{
    Settlement,

    /// <summary>The piles as built, beside the piles as designed.</summary>
    AsBuilt,

    /// <summary>The lengths that the search chose, beside those that it was given.</summary>
    LengthSearch,
}

/// <summary>Every group of a site.</summary>
public sealed class SiteSettlement
{
    internal SiteSettlement(
        GroupStudy study,
        GroupOptions options,
        IReadOnlyList<GroupSettlement> groups,
        IReadOnlyList<Finding> findings) =>
        (Study, Options, Groups, Findings) = (study, options, groups, findings);

    internal GroupStudy Study { get; }

    internal GroupOptions Options { get; }

    /// <summary>In the order of their first piles; none if the input as a whole is refused.</summary>
    public IReadOnlyList<GroupSettlement> Groups { get; }

    /// <summary>Those that belong to no one group.</summary>
    public IReadOnlyList<Finding> Findings { get; }
}
