using Tsubasa.Core.Findings;
using Tsubasa.Core.Localisation;
using Tsubasa.Core.Results;

namespace Tsubasa.Reports.Pages;

/// <summary>The lists and tables that reports are made of.</summary>
internal static class Blocks
{
    // A longer name may break anywhere, so that it cannot push a table off the page.
    private const int LongestUnbrokenText = 14;

    public static Message NameOf(Status status) => Text.Get("status." + status.ToKeyword());

    public static Html Badge(this Html page, Status status) => page.Badge(status, NameOf(status));

    /// <summary>In the colour that grids and workbooks give the same verdict.</summary>
    public static Html Badge<TVerdict>(this Html page, TVerdict verdict, Message words)
        where TVerdict : struct, Enum =>
        page.Piece($"""<span class="badge {Verdicts.StatusOf(verdict.ToKeyword())?.ToKeyword()}">{words}</span>""");

    /// <summary>The most severe first; nothing at all for none.</summary>
    public static void FindingList(this Html page, IEnumerable<Finding> findings)
    {
        var sorted = findings.OrderByDescending(finding => finding.Severity).ToList();
        if (sorted.Count > 0)
        {
            page.Add($"""<ul class="findings">""");
            sorted.ForEach(finding => page.Add($"""<li class="{finding.Severity.ToKeyword()}">{finding}</li>"""));
            page.Add($"</ul>");
        }
    }

    public static void Bullets(this Html page, IEnumerable<Message> items)
    {
        page.Add($"<ul>");
        foreach (var item in items)
        {
            page.Add($"<li>{item}</li>");
        }

        page.Add($"</ul>");
    }

    /// <summary>The terms with plus signs between them; 0 for none.</summary>
    public static Html Sum<T>(this Html page, IEnumerable<T> items, Func<T, FormattableString> term) =>
        new Html(page.Language).AddTrusted(
            string.Join(" + ", items.Select(item => page.Piece(term(item)).ToString()).DefaultIfEmpty("0")));

    /// <summary>Names and values in two columns of pairs.</summary>
    public static void Facts(this Html page, params (Message Name, FormattableString Value)[] facts)
    {
        page.Add($"""<dl class="facts">""");
        foreach (var (name, value) in facts)
        {
            page.Add($"<div><dt>{name}</dt><dd>{page.Piece(value)}</dd></div>");
        }

        page.Add($"</dl>");
    }

    /// <summary>The catalogue's fields with these keys, in the keys' order.</summary>
    public static TableColumn<T>[] Columns<T>(this Html page, IReadOnlyList<ResultField<T>> catalogue, params string[] keys) =>
    [
        .. keys.Select(key => catalogue.First(field => field.Key == key)).Select(field => field.Quantity == Quantity.Text
            ? TableColumn<T>.Words(field.Label, row => field.TextOf(row, page.Language))
            : new(field.Label, field.UnitSymbol, true, row => field.NumberOf(row) is { } number ? field.Show(number) : null)),
    ];

    public static void Table<T>(this Html page, IEnumerable<T> rows, params TableColumn<T>[] columns)
    {
        page.Add($"""<table class="data"><thead><tr>""");
        foreach (var column in columns)
        {
            page.Add($"<th{Alignment(page, column)}>{column.Heading}<small>{column.Unit}</small></th>");
        }

        page.Add($"</tr></thead><tbody>");
        foreach (var row in rows)
        {
            page.Add($"<tr>");
            foreach (var column in columns)
            {
                var cell = column.Value(row);
                var content = cell is string { Length: > LongestUnbrokenText } ? page.Piece($"<span>{cell}</span>") : cell;
                page.Add($"<td{Alignment(page, column)}>{content}</td>");
            }

            page.Add($"</tr>");
        }

        page.Add($"</tbody></table>");
    }

    private static Html Alignment<T>(Html page, TableColumn<T> column) =>
        new Html(page.Language).AddTrusted(column.IsNumeric ? "" : " class=\"t\"");
}
