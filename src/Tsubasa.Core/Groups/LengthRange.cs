using Tsubasa.Core.Findings;
using Tsubasa.Core.Piles;

namespace Tsubasa.Core.Groups;

/// <summary>The lengths that the search may choose from, m.</summary>
public sealed record LengthRange
{
    /// <summary>Null takes half the group's shortest pile.</summary>
    public double? Least { get; init; }

    /// <summary>Null takes twice the group's longest pile. No pile goes below its log.</summary>
    public double? Most { get; init; }

    /// <summary>Every length is a multiple of this.</summary>
    public double Step { get; init; } = 0.5;

    /// <summary>An error for each value that is impossible, and for a search with no limit to meet.</summary>
    internal IReadOnlyList<Finding> Check(GroupOptions options)
    {
        var findings = new List<Finding>();
        var check = new RangeCheck(findings, Text.Get("settings"), null);
        check.Within("group_length_step", Step, 0.1, 20);
        check.Within("group_least_length", Least, 0.5, PileChecks.GreatestLength);
        check.Within("group_most_length", Most, Least ?? 0.5, PileChecks.GreatestLength);
        if (options.SettlementLimitMm is null)
        {
            findings.Add(Finding.BadInput(Text.Get("group-search-without-limit"), null));
        }

        return findings;
    }
}
