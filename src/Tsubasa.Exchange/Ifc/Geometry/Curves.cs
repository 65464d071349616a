using Tsubasa.Core.Piles;
using Tsubasa.Exchange.Ifc.Step;

namespace Tsubasa.Exchange.Ifc.Geometry;

/// <summary>Curves as chains of points. Every point lies on the true curve, so a radius is never lost to chords.</summary>
internal sealed class Curves(Coordinates coordinates, Budget budget)
{
    private const int StepsPerTurn = 16;
    public const double Turn = 2 * Math.PI;

    private static readonly Point3[] UnitCircle = Arc(Transform.Identity, 0, Turn);

    public static Point3[] Ellipse(double a, double b) =>
        new Transform(default, new(a, 0, 0), new(0, b, 0), default).Points(UnitCircle);

    /// <summary>From the first point to the last; null if the chain is not straight.</summary>
    public static Point3? StraightDirection(Point3[] points) =>
        points is [var first, .., var last]
        && Transform.Unit(last - first) is { } along
        && points.All(point => (point - first).Cross(along).Length < 1e-4)
            ? along
            : null;

    public static int Steps(double sweep) => Math.Max(2, (int)Math.Ceiling(Math.Abs(sweep) / Turn * StepsPerTurn - 1e-3));

    /// <summary>An unbounded line gives its points at parameters 0 and 1.</summary>
    public Point3[] Points(Entity curve, int depth = 0)
    {
        budget.Enter(curve, depth);
        var points = curve.Type switch
        {
            "IFCPOLYLINE" => [.. curve.Children(0).Select(coordinates.Point)],
            "IFCINDEXEDPOLYCURVE" => Indexed(curve),
            "IFCCOMPOSITECURVE" => [.. curve.Children(0).SelectMany(segment => Segment(segment, depth))],
            "IFCTRIMMEDCURVE" => Trimmed(curve),
            "IFCCIRCLE" or "IFCELLIPSE" => Conic(curve).Points(UnitCircle),
            "IFCLINE" => [OnLine(curve, 0), OnLine(curve, 1)],
            _ => throw curve.Unsupported(),
        };
        budget.Spend(curve, points.Length);
        return points.Length > 1 ? points : throw curve.Wrong(0);
    }

    /// <summary>The part of a curve that an edge of a boundary representation runs along.</summary>
    public Point3[] Between(Entity curve, Point3 start, Point3 end, bool isForward)
    {
        var basis = curve.Type is "IFCTRIMMEDCURVE" or "IFCSURFACECURVE" or "IFCSEAMCURVE" ? curve.Child(0) : curve;
        if (basis.Type is not ("IFCCIRCLE" or "IFCELLIPSE"))
        {
            return basis.Type == "IFCLINE" ? [start, end] : Points(basis);
        }

        var conic = Conic(basis);
        var isReversed = curve.Type == "IFCTRIMMEDCURVE" && curve.IsFalse(3);
        return Sweep(conic, AngleOf(conic, start), AngleOf(conic, end), isForward != isReversed);
    }

    private static Point3[] Arc(Transform conic, double start, double sweep)
    {
        var steps = Steps(sweep);
        var angles = Enumerable.Range(0, steps + 1).Select(step => start + sweep * step / steps);
        return [.. angles.Select(angle => conic.Point(new(Math.Cos(angle), Math.Sin(angle), 0)))];
    }

    /// <summary>Equal angles make a whole turn.</summary>
    private static Point3[] Sweep(Transform conic, double start, double end, bool isAnticlockwise)
    {
        var sweep = ((isAnticlockwise ? end - start : start - end) % Turn + Turn) % Turn;
        return Arc(conic, start, (sweep > 1e-7 ? sweep : Turn) * (isAnticlockwise ? 1 : -1));
    }

    private static double AngleOf(Transform conic, Point3 point)
    {
        var local = conic.Inverse().Point(point);
        return Math.Atan2(local.Y, local.X);
    }

    private static Point3[] ArcThrough(Point3 start, Point3 middle, Point3 end)
    {
        var (a, b) = (middle - start, end - start);
        var normal = a.Cross(b);
        if (Transform.Unit(normal) is not { } z)
        {
            return [start, middle, end];
        }

        var toCentre = (normal.Cross(a) * b.Dot(b) + b.Cross(normal) * a.Dot(a)) * (0.5 / normal.Dot(normal));
        var circle = new Transform(start + toCentre, toCentre * -1, toCentre.Cross(z), z);
        return Sweep(circle, 0, AngleOf(circle, end), isAnticlockwise: true);
    }

    private Point3[] Segment(Entity segment, int depth)
    {
        var points = segment.Type.EndsWith("COMPOSITECURVESEGMENT", StringComparison.Ordinal)
            ? Points(segment.Child(2), depth + 1)
            : throw segment.Unsupported();
        return segment.IsFalse(1) ? [.. Enumerable.Reverse(points)] : points;
    }

    private Point3[] Indexed(Entity curve)
    {
        var points = coordinates.PointList(curve.Child(0));
        return !curve.Has(1)
            ? points
            :
            [
                .. curve
                    .List(1)
                    .SelectMany(segment =>
                        (segment.TypeName, Array.ConvertAll(segment.Bare.Items, At)) switch
                        {
                            ("IFCARCINDEX", [var start, var middle, var end]) => ArcThrough(start, middle, end),
                            ("IFCLINEINDEX", var line) => line,
                            _ => throw curve.Wrong(1),
                        }),
            ];

        Point3 At(StepValue index) =>
            index.Number is >= 1 and var n && n <= points.Length ? points[(int)n - 1] : throw curve.Wrong(1);
    }

    private Point3[] Trimmed(Entity curve)
    {
        var basis = curve.Child(0);
        if (basis.Type == "IFCLINE")
        {
            return [PointAt(1) ?? OnLine(basis, Parameter(1)), PointAt(2) ?? OnLine(basis, Parameter(2))];
        }

        var conic = Conic(basis);
        return Sweep(conic, Angle(1), Angle(2), !curve.IsFalse(3));

        double Angle(int index) => PointAt(index) is { } point ? AngleOf(conic, point) : Parameter(index) * coordinates.Radians;

        Point3? PointAt(int index) =>
            Array.Find(curve.List(index), trim => trim.Reference is not null) is { Reference: not null } at
                ? coordinates.Point(curve.Resolve(at, index))
                : null;

        double Parameter(int index) => curve.List(index).Max(trim => trim.Bare.Number) ?? throw curve.Wrong(index);
    }

    /// <summary>The map from the unit circle.</summary>
    private Transform Conic(Entity curve)
    {
        var frame = curve.Type is "IFCCIRCLE" or "IFCELLIPSE" ? coordinates.Frame(curve.Child(0)) : throw curve.Unsupported();
        var (a, b) = (coordinates.Size(curve, 1), coordinates.Size(curve, curve.Type == "IFCELLIPSE" ? 2 : 1));
        return frame with { X = frame.X * a, Y = frame.Y * b };
    }

    private Point3 OnLine(Entity line, double parameter)
    {
        var vector = line.Child(1).Expect("IFCVECTOR");
        return coordinates.Point(line.Child(0))
            + Coordinates.Direction(vector.Child(0)) * (coordinates.Size(vector, 1) * parameter);
    }
}
