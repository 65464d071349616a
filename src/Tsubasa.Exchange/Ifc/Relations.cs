using Tsubasa.Exchange.Ifc.Step;

namespace Tsubasa.Exchange.Ifc;

/// <summary>The relationships that bear on piles. IFC points from each to its objects, so all are read first.</summary>
internal sealed class Relations
{
    private readonly StepFile _file;
    private readonly Dictionary<int, List<int>> _types, _parts, _openings;
    private readonly Dictionary<int, Entity> _typeEntities = [];
    private Dictionary<int, List<int>> _propertySets = [];

    public Relations(StepFile file)
    {
        _file = file;
        (_types, _parts, _openings) = (Links("IFCRELDEFINESBYTYPE"), Links("IFCRELAGGREGATES"), Links("IFCRELVOIDSELEMENT"));
    }

    /// <summary>Notes the property sets of these objects alone: a model has many more than its piles'.</summary>
    public void FindPropertySets(HashSet<int> objects) => _propertySets = Links("IFCRELDEFINESBYPROPERTIES", objects);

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

    private static StepValue[] Members(StepValue value) => value.Reference is null ? value.Bare.Items : [value];

    /// <summary>From each object in a relationship's fifth attribute to those in its sixth.</summary>
    private Dictionary<int, List<int>> Links(string type, HashSet<int>? wanted = null)
    {
        var links = new Dictionary<int, List<int>>();
        foreach (var link in _file.All(type))
        {
            var targets = Array.ConvertAll(Members(link[5]), target => target.Reference ?? -1);
            foreach (var member in Members(link[4]))
            {
                if (member.Reference is { } from && targets.Length > 0 && wanted?.Contains(from) != false)
                {
                    (links.TryGetValue(from, out var known) ? known : links[from] = []).AddRange(targets);
                }
            }
        }

        return links;
    }

    private IEnumerable<Entity> Linked(Dictionary<int, List<int>> links, Entity owner) =>
        links.TryGetValue(owner.Id, out var ids) ? ids.Select(id => Find(owner, id)) : [];
}
