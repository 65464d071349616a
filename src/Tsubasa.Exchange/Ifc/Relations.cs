using Tsubasa.Exchange.Ifc.Step;

namespace Tsubasa.Exchange.Ifc;

/// <summary>The relationships that bear on piles. IFC points from each to its objects, so all are read first.</summary>
internal sealed class Relations
{
    private readonly StepFile _file;
    private readonly Dictionary<int, List<int>> _types = [],
        _parts = [],
        _openings = [],
        _propertySets = [];
    private readonly Dictionary<int, Entity> _typeEntities = [];

    public Relations(StepFile file)
    {
        _file = file;
        foreach (var link in file.All(type => type is "IFCRELDEFINESBYTYPE" or "IFCRELAGGREGATES" or "IFCRELVOIDSELEMENT"))
        {
            Add(
                link.Type switch
                {
                    "IFCRELDEFINESBYTYPE" => _types,
                    "IFCRELAGGREGATES" => _parts,
                    _ => _openings,
                },
                link,
                null);
        }
    }

    /// <summary>Notes the property sets of these objects alone: a model has many more than its piles'.</summary>
    public void FindPropertySets(HashSet<int> objects)
    {
        foreach (var link in _file.All("IFCRELDEFINESBYPROPERTIES"))
        {
            Add(_propertySets, link, objects);
        }
    }

    public Entity? TypeOf(Entity element) =>
        !_types.TryGetValue(element.Id, out var ids) ? null
        : _typeEntities.TryGetValue(ids[0], out var known) ? known
        : _typeEntities[ids[0]] = Find(element, ids[0]);

    /// <summary>The parts at every depth, each once.</summary>
    public List<Entity> PartsOf(Entity whole)
    {
        if (!_parts.ContainsKey(whole.Id))
        {
            return [];
        }

        var (found, seen) = (new List<Entity>(), new HashSet<int> { whole.Id });
        for (var next = -1; next < found.Count; next++)
        {
            found.AddRange(
                Linked(_parts, next < 0 ? whole : found[next]).Where(p => seen.Add(p.Id) && PileRule.IsElement(p.Type)));
        }

        return found;
    }

    public IEnumerable<Entity> OpeningsOf(Entity element) => Linked(_openings, element);

    /// <summary>The numbers of the sets, which many piles may share.</summary>
    public IReadOnlyList<int> PropertySetsOf(int id) => _propertySets.TryGetValue(id, out var sets) ? sets : [];

    public Entity Find(Entity owner, int id) => _file.Find(id) ?? throw owner.Fault(Text.Get("ifc-reference-missing", id));

    private static void Add(Dictionary<int, List<int>> links, Entity link, HashSet<int>? wanted)
    {
        foreach (var from in Ids(link[4]).Where(id => wanted?.Contains(id) != false))
        {
            if (!links.TryGetValue(from, out var targets))
            {
                links[from] = targets = [];
            }

            targets.AddRange(Ids(link[5]));
            if (targets.Count == 0)
            {
                links.Remove(from);
            }
        }
    }

    private static IEnumerable<int> Ids(StepValue value) =>
        value.Reference is { } id ? [id] : value.Bare.Items.Select(item => item.Reference ?? -1);

    private IEnumerable<Entity> Linked(Dictionary<int, List<int>> links, Entity owner) =>
        links.TryGetValue(owner.Id, out var ids) ? ids.Select(id => Find(owner, id)) : [];
}
