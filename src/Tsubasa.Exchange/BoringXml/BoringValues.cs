using System.Globalization;
using Tsubasa.Core.Findings;
using Tsubasa.Core.Localisation;
using Tsubasa.Exchange.Files;
using Tsubasa.Exchange.Tables;

namespace Tsubasa.Exchange.BoringXml;

/// <summary>Gives the values of one file's elements. One that cannot be read gives null, and a finding with its line.</summary>
internal sealed class BoringValues(string file, List<Finding> findings)
{
    public static string? Word(Markup? element) => element?.Content.Trim() is { Length: > 0 } text and not "-" ? text : null;

    /// <summary>A field of a record, whose name repeats the record's: 孔内水位_測定年月日.</summary>
    public static Markup? Field(Markup record, string name) => record.Child($"{record.Name}_{name}");

    public string SourceOf(Markup element) => $"{file}:{element.Line}";

    public double? Number(Markup? element)
    {
        if (element is null || Word(element) is not { } text)
        {
            return null;
        }

        var digits = Spelling.Compose(text).Replace('−', '-');
        if (double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value))
        {
            return value;
        }

        findings.Add(Finding.BadInput(Text.Get("boring-not-a-number", element.Name, TableRow.Brief(text)), SourceOf(element)));
        return null;
    }

    /// <summary>A level or depth, for which a row of nines means that none was measured.</summary>
    public double? Measured(Markup? element) =>
        Number(element) is { } value and not (-99.99 or -999.99 or -9999.99 or 9999.99 or -9999 or 9999) ? value : null;

    public double? Required(Markup record, string name)
    {
        if (Word(Field(record, name)) is null)
        {
            findings.Add(Finding.BadInput(Text.Get("cell-empty", $"{record.Name}_{name}"), SourceOf(record)));
        }

        return Number(Field(record, name));
    }
}
