using Tsubasa.Exchange.Ifc.Step;

namespace Tsubasa.Exchange.Ifc.Geometry;

/// <summary>The solids of an element, in the model's own coordinates.</summary>
internal sealed class Bodies
{
    private const int CachedPoints = 500_000;

    private static readonly string[] Identifiers = ["BODY", "BODY-FALLBACK", "FACETATION", "MESH", "BREP", ""];

    private static readonly HashSet<string> Drawings =
    [
        "IFCPOLYLINE",
        "IFCINDEXEDPOLYCURVE",
        "IFCTRIMMEDCURVE",
        "IFCCOMPOSITECURVE",
        "IFCGEOMETRICSET",
        "IFCGEOMETRICCURVESET",
    ];

    private readonly Budget _budget = new();
    private readonly Dictionary<int, PlacedSolid[]> _shared = [];
    private readonly HashSet<int> _seenOnce = [];
    private readonly Coordinates _coordinates;
    private readonly Curves _curves;
    private readonly Placements _placements;
    private readonly Sweeps _sweeps;
    private readonly Meshes _meshes;
    private readonly Booleans _booleans;
    private int _sharedPoints;

    public Bodies(StepFile file, Coordinates coordinates)
    {
        (_coordinates, _curves) = (coordinates, new(coordinates, _budget));
        (_placements, _sweeps) = (new(file, coordinates, _curves), new(coordinates, _curves, _budget));
        (_meshes, _booleans) = (new(coordinates, _curves, _budget), new(coordinates, _curves, _budget));
    }

    /// <summary>The solids of all the elements together, less the openings of each. Empty if none has a body.</summary>
    public List<PlacedSolid> Of(IEnumerable<Entity> elements, Func<Entity, IEnumerable<Entity>> openingsOf)
    {
        _budget.Reset();
        var all = new List<PlacedSolid>();
        foreach (var element in elements)
        {
            var solids = Body(element);
            foreach (var opening in openingsOf(element))
            {
                solids = _booleans.Subtract(solids, opening, Body(opening));
            }

            all.AddRange(solids);
        }

        return all;
    }

    private static int Rank(Entity shape) => Array.IndexOf(Identifiers, shape.Label(1)?.ToUpperInvariant() ?? "");

    private static PlacedSolid[] Moved(PlacedSolid[] solids, Transform map) =>
        Array.ConvertAll(solids, placed => placed with { Map = map * placed.Map });

    private PlacedSolid[] Body(Entity element)
    {
        if (element.OptionalChild(6)?.Children(2).Where(shape => Rank(shape) >= 0).ToList() is not [_, ..] shapes)
        {
            return [];
        }

        // Of two bodies in different contexts, each is the whole element.
        var best = shapes.MinBy(Rank)!;
        var solids = shapes
            .Where(shape => Rank(shape) == Rank(best) && shape[0].Reference == best[0].Reference)
            .SelectMany(shape => Items(shape, 0));
        return Moved([.. solids], _placements.Of(element));
    }

    private PlacedSolid[] Items(Entity shape, int depth) =>
        [.. shape.List(3).SelectMany(item => Shared(shape, item, 3, depth, Item))];

    /// <summary>Geometry that is met a second time is kept, so that a family's mesh is not read for every pile.</summary>
    private PlacedSolid[] Shared(Entity owner, StepValue reference, int index, int depth, Func<Entity, int, PlacedSolid[]> read)
    {
        var id = reference.Reference ?? throw owner.Wrong(index);
        if (_shared.TryGetValue(id, out var solids))
        {
            _budget.Spend(owner, solids.Sum(placed => placed.Solid.Points.Length + 1L));
            return solids;
        }

        var entity = owner.Resolve(reference, index);
        _budget.Enter(entity, depth);
        solids = read(entity, depth + 1);
        if (!_seenOnce.Add(id))
        {
            if (_sharedPoints > CachedPoints)
            {
                _shared.Clear();
                _sharedPoints = 0;
            }

            _shared[id] = solids;
            _sharedPoints += solids.Sum(placed => placed.Solid.Points.Length) + 1;
        }

        return solids;
    }

    private PlacedSolid[] Item(Entity item, int depth) =>
        item.Type switch
        {
            "IFCMAPPEDITEM" => Moved(Shared(item, item[0], 0, depth, Map), _coordinates.Operator(item.Child(1))),
            "IFCCSGSOLID" => Shared(item, item[0], 0, depth, Item),
            "IFCBOOLEANRESULT" or "IFCBOOLEANCLIPPINGRESULT" => _booleans.Of(item, index =>
                Shared(item, item[index], index, depth, Item)),
            _ when Drawings.Contains(item.Type) => [],
            _ => _sweeps.Read(item) ?? _meshes.Read(item) ?? throw item.Unsupported(),
        };

    private PlacedSolid[] Map(Entity map, int depth) =>
        Moved(Items(map.Expect("IFCREPRESENTATIONMAP").Child(1), depth), _coordinates.Frame(map.Child(0)));
}
