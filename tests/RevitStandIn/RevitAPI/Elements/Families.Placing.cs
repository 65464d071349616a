namespace Autodesk.Revit.DB;

public enum FamilyPlacementType
{
    OneLevelBased = 0,
    TwoLevelsBased = 2,
    WorkPlaneBased = 4,
}

public partial class Family
{
    public FamilyPlacementType FamilyPlacementType { get; internal set; }

    /// <summary>The parameters that a new instance has, with their default values.</summary>
    internal Dictionary<InternalDefinition, object?> InstanceDefaults { get; } = [];

    public ISet<ElementId> GetFamilySymbolIds() => new HashSet<ElementId>(
        Document.Elements.Values.OfType<FamilySymbol>().Where(symbol => symbol.Family == this).Select(symbol => symbol.Id));
}

public partial class ElementType
{
    public ElementType Duplicate(string name)
    {
        var family = ((FamilySymbol)this).Family;
        CheckName(name, family.GetFamilySymbolIds().Select(Document.Require));
        var copy = new FamilySymbol(family) { Name = name, Category = Category };
        copy.OwnDefinitions.AddRange(OwnDefinitions);
        Values.ToList().ForEach(value => copy.Values.Add(value.Key, value.Value));
        return Document.AddNew(copy);
    }
}

public partial class FamilySymbol
{
    public bool IsActive { get; private set; }

    public void Activate() => Change(IsActive, true, active => IsActive = active);
}

public partial class FamilyInstance
{
    internal List<ElementId> Nested { get; } = [];

    public ICollection<ElementId> GetSubComponentIds() => [.. Nested];
}

public static partial class ElementTransformUtils
{
    public static void MoveElement(Document document, ElementId elementToMove, XYZ translation)
    {
        var element = document.Require(elementToMove);
        Location? moved = element.Location switch
        {
            LocationPoint at => new LocationPoint(at.Point + translation),
            LocationCurve along => new LocationCurve((Curve)along.Curve.Moved(translation)),
            _ => null,
        };
        element.Change(element.Location, moved, location => element.Location = location);
        if (element.Shape is { } shape)
        {
            element.Change(shape, [.. shape.Select(part => part.Moved(translation))], parts => element.Shape = parts);
        }
    }
}
