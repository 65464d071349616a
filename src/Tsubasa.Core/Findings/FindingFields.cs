using Tsubasa.Core.Results;
using static Tsubasa.Core.Results.Fields<Tsubasa.Core.Findings.Finding>;

namespace Tsubasa.Core.Findings;

internal static class FindingFields
{
    public static IReadOnlyList<ResultField<Finding>> All { get; } =
    [
        Verdict("severity", finding => finding.Severity.ToKeyword()),
        Word("source", finding => finding.Source),
        Prose("message", Text.Get("field.message"), (finding, language) => finding.At(null).Describe(language)),
    ];
}
