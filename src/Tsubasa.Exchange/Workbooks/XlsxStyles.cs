using System.Xml.Linq;
using Tsubasa.Core.Findings;
using Tsubasa.Core.Results;

namespace Tsubasa.Exchange.Workbooks;

/// <summary>The style sheet of every workbook that is written, and the place of each style in it.</summary>
internal static class XlsxStyles
{
    private const int General = 0, Plain = 1, Heading = 2, OptionalHeading = 3, Good = 4, Doubtful = 5, Bad = 6, Rounded = 7;
    private const int MostDecimals = 9;
    private const int TextFormat = 49, FirstCustomFormat = 164;

    private static readonly XNamespace Main = XlsxWriter.Main;

    public static int OfHeading(ColumnPlan column) => column.IsOptional ? OptionalHeading : Heading;

    public static int Of(ColumnPlan column, object? value = null) =>
        (column.ShowsStatus ? Verdicts.StatusOf(value as string) : null) switch
        {
            Status.Ok => Good,
            Status.Warning => Doubtful,
            Status.Fail => Bad,
            _ when column.IsText => Plain,
            _ => column.Decimals is { } decimals ? Rounded + Math.Min(decimals, MostDecimals) : General,
        };

    public static XElement Sheet()
    {
        var decimals = Enumerable.Range(0, MostDecimals + 1).ToList();
        return Node(
            "styleSheet",
            List(
                "numFmts",
                decimals.Select(count =>
                    Node(
                        "numFmt",
                        Set("numFmtId", FirstCustomFormat + count),
                        Set("formatCode", ("0." + new string('0', count)).TrimEnd('.'))))),
            List("fonts", [Font("000000"), Font("FFFFFF", bold: true), Font("1F3864", bold: true), .. StatusFonts()]),
            List("fills", [Pattern("none"), Pattern("gray125"), .. Fills()]),
            List("borders", [Node("border")]),
            List("cellStyleXfs", [Node("xf", Set("numFmtId", 0), Set("fontId", 0), Set("fillId", 0), Set("borderId", 0))]),
            List(
                "cellXfs",
                [
                    Style(0),
                    Style(TextFormat, alignment: Node("alignment", Set("horizontal", "left"), Set("indent", 1))),
                    Style(TextFormat, 1, Centred()),
                    Style(TextFormat, 2, Centred()),
                    Style(TextFormat, 3, Centred()),
                    Style(TextFormat, 4, Centred()),
                    Style(TextFormat, 5, Centred()),
                    .. decimals.Select(count => Style(FirstCustomFormat + count)),
                ]),
            List("cellStyles", [Node("cellStyle", Set("name", "Normal"), Set("xfId", 0), Set("builtinId", 0))]));
    }

    private static XElement[] StatusFonts() => [Font("1E5C2B"), Font("7A5200"), Font("9C1C1C")];

    private static XElement[] Fills() => [Solid("1F3864"), Solid("DDE5F3"), Solid("D5EFD9"), Solid("FFF0C2"), Solid("FAD4D4")];

    /// <summary>Each coloured font has its fill, after the two fills that the format reserves.</summary>
    private static XElement Style(int format, int colour = 0, XElement? alignment = null) =>
        Node(
            "xf",
            Set("numFmtId", format),
            Set("fontId", colour),
            Set("fillId", colour == 0 ? 0 : colour + 1),
            Set("borderId", 0),
            Set("xfId", 0),
            Set("applyNumberFormat", 1),
            Set("applyFont", 1),
            Set("applyFill", 1),
            Set("applyAlignment", 1),
            alignment);

    private static XElement Centred() =>
        Node("alignment", Set("horizontal", "center"), Set("vertical", "top"), Set("wrapText", 1));

    private static XElement Font(string colour, bool bold = false) =>
        Node(
            "font",
            bold ? Node("b") : null,
            Node("sz", Set("val", 11)),
            Node("color", Set("rgb", "FF" + colour)),
            Node("name", Set("val", "Calibri")),
            Node("family", Set("val", 2)));

    private static XElement Solid(string colour) => Pattern("solid", Node("fgColor", Set("rgb", "FF" + colour)));

    private static XElement Pattern(string type, XElement? colour = null) =>
        Node("fill", Node("patternFill", Set("patternType", type), colour));

    private static XElement List(string name, IEnumerable<XElement> items) => Node(name, Set("count", items.Count()), items);

    private static XElement Node(string name, params object?[] content) => new(Main + name, content);

    private static XAttribute Set(string name, object value) => new(name, value);
}
