using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace Tsubasa.Exchange.Workbooks;

/// <summary>
/// Packs sheets as ECMA-376 asks. The spreadsheet libraries bring assemblies that clash with other add-ins' in Revit.
/// </summary>
internal static class XlsxWriter
{
    public const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    private const string Relation = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string ContentType = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    private const int LongestName = 31;

    // A fixed time makes the same results the same bytes.
    private static readonly DateTimeOffset Stamp = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
    private static readonly Regex NotInName = new(@"[\[\]:*?/\\'\p{C}]");

    public static void Write(Stream stream, IReadOnlyList<SheetPlan> sheets)
    {
        if (sheets.Count == 0)
        {
            throw new InvalidOperationException("A workbook needs a sheet.");
        }

        var parts = sheets.Select((_, index) => $"worksheets/sheet{index + 1}.xml").ToList();
        using var zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        Add("[Content_Types].xml", ContentTypes(parts).WriteTo);
        Add("_rels/.rels", Relations([("officeDocument", "xl/workbook.xml")]).WriteTo);
        Add("xl/workbook.xml", Book(sheets).WriteTo);
        Add("xl/_rels/workbook.xml.rels", Relations([.. parts.Select(p => ("worksheet", p)), ("styles", "styles.xml")]).WriteTo);
        Add("xl/styles.xml", XlsxStyles.Sheet().WriteTo);
        for (var i = 0; i < sheets.Count; i++)
        {
            Add("xl/" + parts[i], xml => new XlsxSheetWriter(xml, sheets[i]).Write());
        }

        void Add(string name, Action<XmlWriter> write)
        {
            var entry = zip.CreateEntry(name);
            entry.LastWriteTime = Stamp;
            using var xml = XmlWriter.Create(entry.Open(), new() { Encoding = new UTF8Encoding(false), CloseOutput = true });
            xml.WriteStartDocument(standalone: true);
            write(xml);
        }
    }

    private static XElement Book(IReadOnlyList<SheetPlan> sheets)
    {
        XNamespace main = Main, relation = Relation;
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase) { "History" };
        var names = sheets.Select(sheet => NameOf(sheet.Title, taken)).ToList();
        return new(
            main + "workbook",
            new XAttribute(XNamespace.Xmlns + "r", Relation),
            new XElement(main + "bookViews", new XElement(main + "workbookView")),
            new XElement(main + "sheets", names.Select((name, index) => new XElement(
                main + "sheet",
                new XAttribute("name", name),
                new XAttribute("sheetId", index + 1),
                new XAttribute(relation + "id", $"rId{index + 1}")))),
            new XElement(main + "definedNames", sheets.SelectMany((sheet, index) => new[]
            {
                Defined("_FilterDatabase", index, $"$A$1:${CellNames.Letters(sheet.Columns.Count - 1)}${sheet.Rows.Count() + 1}"),
                Defined("Print_Titles", index, "$1:$1"),
            })));

        XElement Defined(string name, int index, string range) => new(
            main + "definedName",
            new XAttribute("name", "_xlnm." + name),
            new XAttribute("localSheetId", index),
            new XAttribute("hidden", name[0] == '_' ? 1 : 0),
            $"'{names[index]}'!{range}");
    }

    private static string NameOf(string title, HashSet<string> taken)
    {
        var clean = NotInName.Replace(title, " ").Trim() is { Length: > 0 } text ? text : "Sheet";
        return Enumerable.Range(1, taken.Count + 1)
            .Select(number => number == 1 ? "" : $" ({number})")
            .Select(suffix => string.Concat(clean.Take(LongestName - suffix.Length).Concat(suffix)))
            .Select(name => NotInName.Replace(name, " "))
            .First(taken.Add);
    }

    private static XElement ContentTypes(List<string> sheets)
    {
        XNamespace types = "http://schemas.openxmlformats.org/package/2006/content-types";
        return new(
            types + "Types",
            Type("Default", "Extension", "rels", "application/vnd.openxmlformats-package.relationships+xml"),
            Type("Default", "Extension", "xml", "application/xml"),
            Part("workbook.xml", "sheet.main"),
            Part("styles.xml", "styles"),
            sheets.Select(sheet => Part(sheet, "worksheet")));

        XElement Part(string name, string kind) => Type("Override", "PartName", "/xl/" + name, $"{ContentType}{kind}+xml");

        XElement Type(string element, string key, string value, string type) =>
            new(types + element, new XAttribute(key, value), new XAttribute("ContentType", type));
    }

    private static XElement Relations(List<(string Kind, string Target)> targets)
    {
        XNamespace package = "http://schemas.openxmlformats.org/package/2006/relationships";
        return new(package + "Relationships", targets.Select((target, index) => new XElement(
            package + "Relationship",
            new XAttribute("Id", $"rId{index + 1}"),
            new XAttribute("Type", $"{Relation}/{target.Kind}"),
            new XAttribute("Target", target.Target))));
    }
}
