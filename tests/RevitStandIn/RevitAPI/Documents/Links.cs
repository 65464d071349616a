namespace Autodesk.Revit.DB;

public partial class Instance
{
    public Transform GetTotalTransform() => Placement;
}

public partial class RevitLinkInstance : Instance
{
    internal RevitLinkInstance()
    {
    }

    /// <summary>Null while the link is not loaded.</summary>
    internal Document? Linked { get; set; }

    public Document? GetLinkDocument() => Linked;
}

public partial class RevitLinkType : ElementType
{
    internal RevitLinkType()
    {
    }

    public bool IsNestedLink { get; internal set; }
}
