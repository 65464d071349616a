using Autodesk.Revit.DB;
using Autodesk.Revit.DB.Structure;

namespace Autodesk.Revit.Creation;

public partial class ItemFactoryBase : APIObject
{
    private readonly DB.Document _document;

    internal ItemFactoryBase(DB.Document document) => _document = document;

#if REVIT2024_OR_GREATER
    public FamilyInstance NewFamilyInstance(XYZ location, FamilySymbol symbol, Level level, StructuralType structuralType) =>
        OnLevel(location, symbol, level);
#endif

    /// <summary>
    /// The reference does not say whether the height is from the level or the origin. Here it is from the level, so that code
    /// which assumes the other and does not check fails.
    /// </summary>
    internal FamilyInstance OnLevel(XYZ location, FamilySymbol symbol, Level level) =>
        Place(symbol, level, new LocationPoint(location + XYZ.BasisZ * level.ProjectElevation));

    internal FamilyInstance Place(FamilySymbol symbol, Level level, Location location)
    {
        Rules.Argument(
            symbol.Document == _document && level.Document == _document,
            "The symbol or level is of another document.");
        Rules.Argument(symbol.IsActive, "The symbol is not active.");
        var instance = new FamilyInstance { TypeId = symbol.Id, Category = symbol.Category, Location = location };
        instance.OwnDefinitions.AddRange([InternalDefinition.Mark, .. symbol.Family.InstanceDefaults.Keys]);
        foreach (var value in symbol.Family.InstanceDefaults.Where(value => value.Value is not null))
        {
            instance.Values.Add(value.Key, value.Value!);
        }

        return _document.AddNew(instance);
    }
}

public partial class Document : ItemFactoryBase
{
    internal Document(DB.Document document)
        : base(document) { }

#if !REVIT2024_OR_GREATER
    public FamilyInstance NewFamilyInstance(XYZ location, FamilySymbol symbol, Level level, StructuralType structuralType) =>
        OnLevel(location, symbol, level);
#endif

    public FamilyInstance NewFamilyInstance(Curve curve, FamilySymbol symbol, Level level, StructuralType structuralType)
    {
        Rules.Argument(curve.GetEndPoint(1).Z > curve.GetEndPoint(0).Z, "A column's top must be above its base.");
        return Place(symbol, level, new LocationCurve(curve));
    }
}
