namespace Autodesk.Revit.DB;

public partial class Family : Element
{
    internal Family()
    {
    }

    public bool IsInPlace { get; internal set; }
}

public partial class ElementType : Element
{
    internal ElementType()
    {
    }

    public string FamilyName { get; internal set; } = "";
}

public partial class InsertableObject : ElementType
{
    internal InsertableObject()
    {
    }
}

public partial class FamilySymbol : InsertableObject
{
    internal FamilySymbol(Family family)
    {
        Family = family;
        FamilyName = family.Name;
    }

    public Family Family { get; }
}

public partial class Instance : Element
{
    internal Instance()
    {
    }

    internal Transform Placement { get; set; } = new(XYZ.BasisZ);

    public Transform GetTransform() => Placement;
}

public partial class FamilyInstance : Instance
{
    internal FamilyInstance()
    {
    }

    public FamilySymbol Symbol => (FamilySymbol)Document.Require(TypeId);

    public Structure.StructuralMaterialType StructuralMaterialType { get; internal set; }

    public Element? SuperComponent
    {
        get;
        internal set
        {
            field = value;
            (value as FamilyInstance)?.Nested.Add(Id);
        }
    }
}
