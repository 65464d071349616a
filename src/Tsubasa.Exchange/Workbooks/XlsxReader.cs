using System.Xml;
using Tsubasa.Exchange.Files;
using Tsubasa.Exchange.Tables;

namespace Tsubasa.Exchange.Workbooks;

/// <summary>Reads the sheets of an ECMA-376 workbook, transitional or strict. No formula or macro is run.</summary>
internal static class XlsxReader
{
    /// <summary>The sheet with the given name, hidden or not; with no name, each visible sheet. There is at least one.</summary>
    public static List<Sheet> Read(InputFile file, string? tab)
    {
        try
        {
            using var package = new XlsxPackage(file);
            return Read(package, file.Name, tab);
        }
        catch (Exception error) when (error is InvalidDataException or XmlException or IOException or NotSupportedException)
        {
            throw new InputException(Text.Get("workbook-damaged", error.Message), file.Name);
        }
    }

    private static List<Sheet> Read(XlsxPackage package, string name, string? tab)
    {
        var main = package.Relations("").Find(relation => relation.Kind == "officeDocument").Part;
        var book =
            main is null || main.EndsWith(".bin", StringComparison.OrdinalIgnoreCase)
                ? null
                : package.Each(main, "workbook").FirstOrDefault();
        if (main is null || book is null)
        {
            throw new InputException(Text.Get("file-not-text"), name);
        }

        var parts = package.Relations(main);
        var worksheets = parts.Where(part => part.Kind == "worksheet").ToLookup(part => part.Id, part => part.Part);
        var tabs = book.All("sheet")
            .Where(sheet => worksheets.Contains(sheet["id"]))
            .Select(sheet => (Name: XlsxText.Unescape(sheet["name"] ?? ""), State: sheet["state"], Id: sheet["id"]))
            .ToList();
        var wanted = tabs.FindAll(each => tab is null ? each.State is null or "visible" : Same(each.Name, tab));
        if (wanted.Count == 0)
        {
            throw new InputException(Text.Get("sheet-missing", tab, string.Join(", ", tabs.Select(each => each.Name))), name);
        }

        var cells = new XlsxCells(
            book,
            [.. Elements("sharedStrings", "si").Select(XlsxCells.TextOf)],
            XlsxNumberFormat.OfStyles([.. Elements("styles", "numFmts", "cellXfs")]));
        return [.. wanted.Select(each => new XlsxSheetReader(package, cells).Read(worksheets[each.Id].First(), name, each.Name))];

        IEnumerable<Markup> Elements(string kind, params string[] names) =>
            parts.Where(part => part.Kind == kind && package.Has(part.Part)).Take(1).SelectMany(p => package.Each(p.Part, names));
    }

    private static bool Same(string first, string second) =>
        first.Trim().Equals(second.Trim(), StringComparison.OrdinalIgnoreCase);
}
