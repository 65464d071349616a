namespace Tsubasa.Core.Findings;

internal static class FindingLists
{
    /// <summary>The status that the most severe finding gives.</summary>
    public static Status ToStatus(this IReadOnlyList<Finding> findings)
    {
        var status = Status.Ok;
        for (var i = 0; i < findings.Count; i++)
        {
            switch (findings[i].Severity)
            {
                case Severity.Error:
                    return Status.Fail;
                case Severity.Warning:
                    status = Status.Warning;
                    break;
            }
        }

        return status;
    }

    public static bool HasError(this IReadOnlyList<Finding> findings) => findings.ToStatus() == Status.Fail;

    /// <summary>For a calculation that gives no answer at all past an error, so that each error refuses its input.</summary>
    public static IEnumerable<Finding> AsRefusals(this IEnumerable<Finding> findings) =>
        findings.Select(finding => finding with { RefusesInput = finding.Severity == Severity.Error });
}
