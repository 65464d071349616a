namespace Autodesk.Revit.DB;

public partial class View
{
    internal HashSet<ElementId> Hidden { get; } = [];

    internal bool DrawsElements { get; set; } = true;
}

public partial class FilteredElementCollector
{
    public FilteredElementCollector(Document document, ElementId viewId)
        : this(document)
    {
        Rules.Argument(IsViewValidForElementIteration(document, viewId), "viewId is not valid for element iteration.");
        var view = (View)document.Require(viewId);
        _elements = _elements.Where(element => element is Instance or DirectShape && !view.Hidden.Contains(element.Id));
    }

    public static bool IsViewValidForElementIteration(Document document, ElementId viewId) =>
        document.GetElement(viewId) is View { DrawsElements: true };

    public FilteredElementCollector WhereElementIsNotElementType() =>
        WherePasses(new ElementFilter(element => element is not ElementType));

    public ICollection<ElementId> ToElementIds() => [.. this.Select(element => element.Id)];
}
