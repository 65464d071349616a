using Tsubasa.Core.Findings;
using Tsubasa.Core.Localisation;

namespace Tsubasa.Exchange;

/// <summary>A file that cannot be used at all. A fault in one row is a finding on that row instead.</summary>
internal sealed class InputException(Finding finding) : Exception(finding.ToString())
{
    public InputException(Message message, string? source)
        : this(Finding.BadInput(message, source))
    {
    }

    public Finding Finding { get; } = finding;
}
