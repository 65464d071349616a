using Tsubasa.Core.Piles;
using Tsubasa.Exchange.Ifc.Step;

namespace Tsubasa.Exchange.Ifc.Geometry;

/// <summary>Reads face sets, boundary representations and surface models.</summary>
internal sealed class Meshes(Coordinates coordinates, Curves curves, Budget budget)
{
    private const int ReusedPoints = 1000;

    private MeshBuilder _mesh = new();
    private Dictionary<int, int> _placesById = [];

    /// <summary>Null for an item of another kind.</summary>
    public PlacedSolid[]? Read(Entity item)
    {
        // Tables that have grown large would be slow to clear for each small mesh after them.
        if (_mesh.Count + _placesById.Count > ReusedPoints)
        {
            (_mesh, _placesById) = (new(), []);
        }

        _mesh.Clear();
        _placesById.Clear();
        switch (item.Type)
        {
            case "IFCTRIANGULATEDFACESET":
                AddIndexed(item, item.List(3).Select(triangle => triangle.Items), 4);
                break;
            case "IFCPOLYGONALFACESET":
                AddIndexed(item, item.Children(2).SelectMany(f => f[1].Items.Select(hole => hole.Items).Prepend(f.List(0))), 3);
                break;
            case "IFCFACETEDBREP" or "IFCFACETEDBREPWITHVOIDS" or "IFCADVANCEDBREP" or "IFCADVANCEDBREPWITHVOIDS":
                AddShells(item.Has(1) ? item.Children(1).Prepend(item.Child(0)) : [item.Child(0)]);
                break;
            case "IFCFACEBASEDSURFACEMODEL" or "IFCSHELLBASEDSURFACEMODEL":
                AddShells(item.Children(0));
                break;
            default:
                return null;
        }

        return _mesh.Build();
    }

    private void AddIndexed(Entity item, IEnumerable<StepValue[]> loops, int lookupIndex)
    {
        var points = coordinates.PointList(item.Child(0));
        budget.Spend(item, points.Length);
        var places = Array.ConvertAll(points, _mesh.Add);
        Converter<StepValue, int> placeOf = index =>
            index.Number is >= 1 and var n && n <= places.Length
                ? places[(int)n - 1]
                : throw item.Fault(Text.Get("ifc-index-wrong"));

        // Early IFC4 has lists of normals' indices where later versions have PnIndex.
        if (item[lookupIndex].Items is [{ Kind: StepKind.Number }, ..] lookup)
        {
            places = Array.ConvertAll(lookup, placeOf);
        }

        foreach (var loop in loops)
        {
            budget.Spend(item, loop.Length + 1);
            _mesh.Loop(Array.ConvertAll(loop, placeOf));
        }
    }

    private void AddShells(IEnumerable<Entity> shells)
    {
        var rim = new List<Point3>();
        foreach (var face in shells.SelectMany(shell => shell.Children(0)))
        {
            rim.Clear();
            foreach (var bound in face.Children(0))
            {
                AddLoop(bound.Child(0), rim);
            }

            if (face.OptionalChild(1) is { Type: not "IFCPLANE" } surface)
            {
                AddGenerators(surface, rim);
            }
        }
    }

    private void AddLoop(Entity loop, List<Point3> rim)
    {
        budget.Spend(loop, loop.List(0).Length + 1);
        if (loop.Type == "IFCPOLYLOOP")
        {
            _mesh.Loop(
                Array.ConvertAll(loop.List(0), corner =>
                    _placesById.TryGetValue(corner.Reference ?? -1, out var place)
                        ? place
                        : _placesById[corner.Reference ?? -1] = _mesh.Add(coordinates.Point(loop.Resolve(corner, 0)))));
            return;
        }

        foreach (var edge in loop.Expect("IFCEDGELOOP").Children(0).Select(oriented => oriented.Child(2)))
        {
            var (start, end) = (coordinates.Point(edge.Child(0).Child(0)), coordinates.Point(edge.Child(1).Child(0)));
            var points = edge.Has(2) ? curves.Between(edge.Child(2), start, end, !edge.IsFalse(3)) : [start, end];
            budget.Spend(edge, points.Length);
            _mesh.Chain([start, .. points, end]);
            rim.AddRange(points);
        }
    }

    /// <summary>A cylindrical face has edges at its ends and seams alone, so sections need lines drawn along it.</summary>
    private void AddGenerators(Entity surface, List<Point3> rim)
    {
        var axis = surface.Type switch
        {
            "IFCCYLINDRICALSURFACE" => coordinates.Frame(surface.Child(0)).Z,
            "IFCSURFACEOFLINEAREXTRUSION" => coordinates
                .Frame(surface.OptionalChild(1))
                .Vector(Coordinates.Direction(surface.Child(2))),
            _ => throw surface.Unsupported(),
        };
        if (rim.Count == 0)
        {
            throw surface.Unsupported();
        }

        var (low, high) = (rim.Min(axis.Dot), rim.Max(axis.Dot));
        foreach (var point in rim)
        {
            var foot = point - axis * axis.Dot(point);
            _mesh.Chain([foot + axis * low, point, foot + axis * high]);
        }
    }
}
