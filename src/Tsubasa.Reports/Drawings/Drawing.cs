using Tsubasa.Core.Localisation;
using Tsubasa.Reports.Pages;

namespace Tsubasa.Reports.Drawings;

internal enum Anchor
{
    Start,
    Middle,
    End,
}

/// <summary>An inline SVG picture, in pixels from the top left. Dispose to close it.</summary>
internal sealed class Drawing : IDisposable
{
    /// <summary>The width of the page's text, 182 mm.</summary>
    public const double FullWidth = 688;

    public const string Ink = "#1c2430";
    public const string Blue = "#17497a";
    public const string Orange = "#d9730d";
    public const string Green = "#1d6b3a";
    public const string Red = "#b3261e";
    public const string Grey = "#7b8491";

    public Drawing(Html page, double width, double height, Message title) => Page = page.Add(
        $"""<svg width="{width:0}" height="{height:0}" viewBox="0 0 {width:0} {height:0}" role="img" aria-label="{title}">""");

    public Html Page { get; }

    public static string Hex((byte Red, byte Green, byte Blue) colour) => $"#{colour.Red:x2}{colour.Green:x2}{colour.Blue:x2}";

    public void Line(double x1, double y1, double x2, double y2, string colour = Ink, double width = 1, bool dashed = false) =>
        Polyline([(x1, y1), (x2, y2)], colour, width, dashed);

    public void Polyline(IEnumerable<(double X, double Y)> points, string colour, double width = 1.5, bool dashed = false)
    {
        Page.Add($"<polyline fill=\"none\" stroke=\"{colour}\" stroke-width=\"{width}\" points=\"");
        foreach (var (x, y) in points)
        {
            Page.Add($"{x:0.#},{y:0.#} ");
        }

        Page.AddTrusted(dashed ? "\" stroke-dasharray=\"5 3\"/>" : "\"/>");
    }

    public void Rectangle(double x, double y, double width, double height, string fill, string stroke = "none") =>
        Page.Add(
            $"""<rect x="{x:0.#}" y="{y:0.#}" width="{width:0.#}" height="{height:0.#}" fill="{fill}" stroke="{stroke}"/>""");

    public void Circle(double x, double y, double radius, string fill, string stroke = "none") =>
        Page.Add($"""<circle cx="{x:0.#}" cy="{y:0.#}" r="{radius:0.##}" fill="{fill}" stroke="{stroke}"/>""");

    /// <summary>Text with its baseline at y; upright text reads from the bottom to the top.</summary>
    public void Label(double x, double y, object? text, Anchor anchor = Anchor.Start, bool upright = false)
    {
        var turn = upright ? Page.Piece($" transform=\"rotate(-90 {x:0.#} {y:0.#})\"") : Page.Piece($"");
        var alignment =
            anchor == Anchor.Start ? "start"
            : anchor == Anchor.Middle ? "middle"
            : "end";
        Page.Add($"""<text x="{x:0.#}" y="{y:0.#}" text-anchor="{alignment}"{turn}>{text}</text>""");
    }

    /// <summary>A row of line samples with their names.</summary>
    public void Legend(double x, double y, params (Message Name, string Colour, bool Dashed)[] entries)
    {
        const double Sample = 18, CharacterWidth = 5.4;
        foreach (var (name, colour, dashed) in entries)
        {
            Line(x, y - 3, x + Sample, y - 3, colour, 2, dashed);
            Label(x + Sample + 4, y, name);
            x += Sample + 16 + CharacterWidth * name.In(Page.Language).Length;
        }
    }

    public void Dispose() => Page.Add($"</svg>");
}
