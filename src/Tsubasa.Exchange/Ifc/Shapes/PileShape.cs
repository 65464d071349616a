using Tsubasa.Core.Localisation;
using Tsubasa.Core.Piles;
using Tsubasa.Exchange.Ifc.Geometry;

namespace Tsubasa.Exchange.Ifc.Shapes;

/// <summary>What the geometry says of one pile, m.</summary>
internal sealed record PileShape(Point3 Head, Point3 Toe, double Diameter, bool IsRound, double? Wall, double? Wing)
{
    /// <summary>A part is wider than the shaft from this ratio on.</summary>
    private const double Wide = 1.15;

    /// <summary>What the numbers above do not tell of the solid.</summary>
    public IReadOnlyList<Message> Doubts { get; init; } = [];

    public static PileShape Of(Shaft shaft)
    {
        var (section, doubts) = (shaft.Typical, new List<Message>());
        var (least, greatest) = (shaft.Sections.Min(s => s.Width), shaft.Sections.Max(s => s.Width));
        var reach = section.Outline.Corners.Max(Shaft.Radius);
        var middle = (shaft.Bottom + shaft.Top) / 2;
        var toeWidth = WidthOf(point => point.Z < middle);
        var wing = toeWidth > 2 * Wide * reach && section.IsRound && IsWing(shaft, toeWidth) ? toeWidth : (double?)null;
        var widest = WidthOf(point => wing is null || point.Z >= middle);
        if (greatest > 1.02 * least || widest > 2 * Wide * reach)
        {
            var most = widest > 2 * Wide * reach ? widest : greatest;
            doubts.Add(Text.Get("ifc-section-varies", least * 1000, most * 1000, section.Width * 1000));
        }

        if (!section.IsRound && !section.IsSolidSquare)
        {
            doubts.Add(Text.Get("ifc-section-other", section.Width * 1000, section.Depth * 1000));
        }

        var (head, toe) = (End(shaft, 1, isPipeEnd: false), End(shaft, -1, isPipeEnd: wing is not null));
        return new(
            shaft.Frame.Point(new(0, 0, head)),
            shaft.Frame.Point(new(0, 0, toe)),
            Rounded(section.Width),
            section.IsRound,
            section.IsRound ? ThinnestWall(shaft) : null,
            wing is { } found ? Rounded(found) : null)
        {
            Doubts = doubts,
        };

        double WidthOf(Func<Point3, bool> isPart) => 2 * shaft.Local.Points.Where(isPart).Select(Shaft.Radius).Append(0).Max();
    }

    public PileShape Moved(Transform map) => this with { Head = map.Point(Head), Toe = map.Point(Toe) };

    private static double Rounded(double size) => Math.Round(size, 5);

    private static double? ThinnestWall(Shaft shaft)
    {
        var thinnest = double.MaxValue;
        foreach (var section in shaft.Sections)
        {
            if (section.InnerRadius() is not { } bore)
            {
                return null;
            }

            thinnest = Math.Min(thinnest, section.Width / 2 - bore);
        }

        return Rounded(thinnest);
    }

    /// <summary>A wing is a round plate at the toe: flat and thin, or sloping. A bell is thick all round.</summary>
    private static bool IsWing(Shaft shaft, double width)
    {
        var (points, edge, middle) = (shaft.Local.Points, Wide * shaft.Width / 2, (shaft.Bottom + shaft.Top) / 2);
        var wide = points.Where(point => point.Z < middle && Shaft.Radius(point) > edge).ToList();
        foreach (var (a, b) in shaft.Local.Edges)
        {
            var (from, to) = (Shaft.Radius(points[a]), Shaft.Radius(points[b]));
            if (from > edge != to > edge && points[from > edge ? a : b].Z < middle)
            {
                wide.Add(points[a] + (points[b] - points[a]) * ((edge - from) / (to - from)));
            }
        }

        var (low, high) = Shaft.Range([.. wide]);
        var isRound = Outline.Around(wide)?.Area >= Section.RoundFill * Math.PI * width * width / 4;
        var isThickAllRound = Section.Through(points, shaft.Local.Edges, (low + high) / 2)?.Outline.Depth(default) > edge;
        return isRound && low - shaft.Bottom <= width && high - low <= (isThickAllRound ? Math.Max(0.1, width / 8) : width);
    }

    /// <summary>The level of an end: its farthest point, but the centre of a sloping cut or of a pipe's end.</summary>
    private static double End(Shaft shaft, int sign, bool isPipeEnd)
    {
        var extreme = sign > 0 ? shaft.Top : -shaft.Bottom;
        var near = Array.FindAll(shaft.Local.Points, point =>
            sign * point.Z > extreme - Math.Min(3 * shaft.Width, shaft.Length / 2));
        var (least, most) = (double.MaxValue, double.MinValue);
        foreach (var corner in shaft.Typical.Outline.Corners)
        {
            var level = double.MinValue;
            foreach (var point in near)
            {
                var isOnLine = Math.Abs(point.X - corner.X) + Math.Abs(point.Y - corner.Y) < 1e-3;
                level = isOnLine && sign * point.Z > level ? sign * point.Z : level;
            }

            (least, most) = level > double.MinValue ? (Math.Min(least, level), Math.Max(most, level)) : (least, most);
        }

        if (isPipeEnd && least <= most && most - least < 1e-3)
        {
            // Where a flat wing and the pipe are one solid, only the bore runs on through the plate.
            var inWall = near.Where(point => Shaft.Radius(point) / (shaft.Width / 2) is > 0.8 and < 1.001);
            return sign * inWall.Select(point => sign * point.Z).Append(most).Max();
        }

        return sign * (least <= most && (isPipeEnd || most > extreme - 1e-3) ? (least + most) / 2 : extreme);
    }
}
