using Tsubasa.Core.Piles;
using Tsubasa.Exchange.Ifc.Step;

namespace Tsubasa.Exchange.Ifc.Geometry;

/// <summary>An IfcProfileDef as loops in the xy plane, the outer first.</summary>
internal sealed class Profiles(Coordinates coordinates, Curves curves, Budget budget)
{
    private (int Id, Point3[][]? Loops) _last;

    public static Point3[] Rectangle(double width, double depth)
    {
        var (x, y) = (width / 2, depth / 2);
        return [new(-x, -y, 0), new(x, -y, 0), new(x, y, 0), new(-x, y, 0)];
    }

    public static Point3[][] Ring(double outer, double? inner) => inner is > 0 and { } bore
        ? [Curves.Ellipse(outer, outer), Curves.Ellipse(bore, bore)]
        : [Curves.Ellipse(outer, outer)];

    public static Point3[][] Moved(Point3[][] loops, Transform map) => Array.ConvertAll(loops, loop => map.Points(loop));

    /// <summary>The profile at an attribute. Successive piles often share theirs.</summary>
    public Point3[][] Of(Entity item, int index)
    {
        if (_last.Loops is null || item[index].Reference != _last.Id)
        {
            var profile = item.Child(index);
            _last = (profile.Id, Loops(profile, 0) is [_, ..] loops ? loops : throw item.Wrong(index));
        }

        budget.Spend(item, _last.Loops.Sum(loop => loop.Length));
        return _last.Loops;
    }

    private Point3[][] Loops(Entity profile, int depth)
    {
        budget.Enter(profile, depth);
        return profile.Type switch
        {
            "IFCARBITRARYCLOSEDPROFILEDEF" => [curves.Points(profile.Child(2))],
            "IFCARBITRARYPROFILEDEFWITHVOIDS" =>
                [curves.Points(profile.Child(2)), .. profile.Children(3).Select(curve => curves.Points(curve))],
            "IFCCOMPOSITEPROFILEDEF" => [.. profile.Children(2).SelectMany(part => Loops(part, depth + 1))],
            "IFCDERIVEDPROFILEDEF" => Moved(Loops(profile.Child(2), depth + 1), coordinates.Operator(profile.Child(3))),
            "IFCMIRROREDPROFILEDEF" => Moved(Loops(profile.Child(2), depth + 1), Transform.Identity with { X = new(-1, 0, 0) }),
            _ when !profile.Has(2) => Parametric(profile),
            _ => Moved(Parametric(profile), coordinates.Frame(profile.Child(2))),
        };
    }

    private Point3[][] Parametric(Entity profile)
    {
        return profile.Type switch
        {
            "IFCCIRCLEPROFILEDEF" => Ring(Size(3), null),
            "IFCCIRCLEHOLLOWPROFILEDEF" => Ring(Size(3), Size(3) - Size(4)),
            "IFCELLIPSEPROFILEDEF" => [Curves.Ellipse(Size(3), Size(4))],
            "IFCRECTANGLEPROFILEDEF" or "IFCROUNDEDRECTANGLEPROFILEDEF" => [Rectangle(Size(3), Size(4))],
            "IFCRECTANGLEHOLLOWPROFILEDEF" =>
                [Rectangle(Size(3), Size(4)), Rectangle(Size(3) - 2 * Size(5), Size(4) - 2 * Size(5))],

            // The flanges' tips and the web's corners are all that a pile's section is measured by.
            "IFCISHAPEPROFILEDEF" => [Rectangle(Size(3), Size(4)), Rectangle(Size(5), Size(4) - 2 * Size(6))],
            _ => throw profile.Unsupported(),
        };

        double Size(int index) => coordinates.Size(profile, index);
    }
}
