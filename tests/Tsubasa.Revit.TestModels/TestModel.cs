using Autodesk.Revit.ApplicationServices;
using Autodesk.Revit.UI;

namespace Tsubasa.Revit.TestModels;

/// <summary>A project as a user would have modelled it. Points are given in shared coordinates, in m.</summary>
internal sealed partial class TestModel
{
    private readonly Dictionary<(ElementId Type, string Name), InternalDefinition> _definitions = [];

    public TestModel(double east = 0, double north = 0, double elevation = 0, double degrees = 0)
    {
        Document.ActiveProjectLocation.Origin =
            new(east / Value.Foot, north / Value.Foot, elevation / Value.Foot, degrees * Math.PI / 180);
        Document.Add(new FillPatternElement(isSolid: false));
        SolidFill = Document.Add(new FillPatternElement(isSolid: true));
        Document.ActiveView = View = Document.Add(new View { Name = "Foundation plan" });
        UiDocument = new UIDocument(Document);
    }

    public Document Document { get; } = new(new Application());

    public UIDocument UiDocument { get; }

    public View View { get; }

    public FillPatternElement SolidFill { get; }

    /// <summary>The internal point, in feet, that has these shared coordinates.</summary>
    public XYZ At(double east, double north, double level)
    {
        var origin = Document.ActiveProjectLocation.Origin;
        var (x, y) = (east / Value.Foot - origin.EastWest, north / Value.Foot - origin.NorthSouth);
        var (sin, cos) = Math.SinCos(origin.Angle);
        return new XYZ(x * cos + y * sin, y * cos - x * sin, level / Value.Foot - origin.Elevation);
    }

    public FamilySymbol Type(string family, BuiltInCategory category, params Value[] values)
    {
        var symbol = Document.Add(
            new FamilySymbol(Document.Add(new Family { Name = family })) { Name = "Type 1", Category = new(category) });
        Set(symbol, values);
        return symbol;
    }

    public FamilyInstance Place(FamilySymbol type, string? mark, XYZ point, params Value[] values)
    {
        var instance =
            Document.Add(new FamilyInstance { TypeId = type.Id, Category = type.Category, Location = new LocationPoint(point) });
        instance.OwnDefinitions.Add(InternalDefinition.Mark);
        instance.Values[InternalDefinition.Mark] = mark ?? "";
        Set(instance, values);
        return instance;
    }

    /// <summary>Gives an element these family parameters, or new values for them, as the user would.</summary>
    public void Set(Element element, params Value[] values)
    {
        foreach (var value in values)
        {
            var key = (element is ElementType ? element.Id : element.TypeId, value.Name);
            _definitions.TryAdd(key, new InternalDefinition(value.Name, value.Spec));
            Set(element, _definitions[key], value.Stored);
        }
    }

    public static void Set(Element element, InternalDefinition definition, object? stored)
    {
        if (!element.OwnDefinitions.Contains(definition))
        {
            element.OwnDefinitions.Add(definition);
        }

        element.Values.Remove(definition);
        if (stored is not null)
        {
            element.Values[definition] = stored;
        }
    }

    public void Move(Element element, double east, double north, double level = 0) =>
        element.Location = new LocationPoint(At(east, north, level));

    /// <summary>Makes an instance a vertical column, with both ends offset from a new level above the origin, m.</summary>
    public Level StandOnLevel(FamilyInstance column, double elevation, double top, double bottom)
    {
        var level = Document.Add(new Level { ProjectElevation = elevation / Value.Foot });
        void Give(BuiltInParameter id, object value) =>
            Set(column, new($"{id}", value is double ? SpecTypeId.Length : new("")) { BuiltInParameter = id }, value);
        Give(BuiltInParameter.FAMILY_TOP_LEVEL_PARAM, level.Id);
        Give(BuiltInParameter.FAMILY_BASE_LEVEL_PARAM, level.Id);
        Give(BuiltInParameter.FAMILY_TOP_LEVEL_OFFSET_PARAM, top / Value.Foot);
        Give(BuiltInParameter.FAMILY_BASE_LEVEL_OFFSET_PARAM, bottom / Value.Foot);
        return level;
    }

    /// <summary>A foundation slab: a square turned by 45°, with its corners 3 m from its centre.</summary>
    public Floor Slab(string mark, double bottom, double thickness = 1, double east = 0)
    {
        var body = new Solid(At(east, 0, bottom), At(east, 0, bottom + thickness), [], ElementId.InvalidElementId)
        {
            Outline = [At(east + 3, 0, 0), At(east, 3, 0), At(east - 3, 0, 0), At(east, -3, 0)],
        };
        var empty = new Solid(XYZ.Zero, XYZ.Zero, [], ElementId.InvalidElementId);
        var type = Document.Add(new FloorType { Category = new(BuiltInCategory.OST_StructuralFoundation) });
        var slab = Document.Add(new Floor { TypeId = type.Id, Category = type.Category, Shape = [empty, body] });
        Set(slab, InternalDefinition.Mark, mark);
        return slab;
    }

    public void Group(params Element[] members)
    {
        var group = Document.Add(new Element());
        Array.ForEach(members, member => member.GroupId = group.Id);
    }

    public void Demolish(Element element) => element.DemolishedPhaseId = Document.Add(new Element()).Id;
}
