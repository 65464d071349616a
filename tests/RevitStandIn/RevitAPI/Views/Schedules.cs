namespace Autodesk.Revit.DB;

public partial class TableView : View
{
    internal TableView() => AllowsOverrides = false;
}

public partial class ViewSchedule : TableView
{
    internal ViewSchedule() => Definition = new ScheduleDefinition(this);

    public ScheduleDefinition Definition { get; }

    public static ViewSchedule CreateSchedule(Document document, ElementId categoryId)
    {
        Rules.Argument(!document.IsFamilyDocument, "document is not a project document.");
        Rules.Argument(categoryId == ElementId.InvalidElementId, "The stand-in has only multi-category schedules.");
        return document.AddNew(new ViewSchedule { Name = "Multi-Category Schedule" });
    }
}

public partial class ScheduleDefinition
{
    private readonly ViewSchedule _view;
    private bool _isItemized = true, _showsGrandTotal;

    internal ScheduleDefinition(ViewSchedule view) => _view = view;

    public bool IsItemized
    {
        get => _isItemized;
        set => _view.Change(_isItemized, value, itemized => _isItemized = itemized);
    }

    public bool ShowGrandTotal
    {
        get => _showsGrandTotal;
        set => _view.Change(_showsGrandTotal, value, shows => _showsGrandTotal = shows);
    }

    internal List<ScheduleField> Fields { get; } = [];

    internal List<ScheduleFilter> Filters { get; } = [];

    internal List<ScheduleSortGroupField> Sorting { get; } = [];

    public IList<SchedulableField> GetSchedulableFields() =>
    [
        new(new ElementId(BuiltInParameter.ALL_MODEL_MARK), InternalDefinition.Mark),
        .. _view.Document.Elements.Values.OfType<SharedParameterElement>()
            .Where(element => _view.Document.Regenerated.Contains(element.GetDefinition()) && element.GetDefinition().IsShown)
            .Select(element => new SchedulableField(element.Id, element.GetDefinition())),
    ];

    public int GetFieldCount() => Fields.Count;

    public ScheduleField AddField(SchedulableField schedulableField) => Add(schedulableField.Parameter);

    public ScheduleField AddField(ScheduleFieldType fieldType)
    {
        Rules.Argument(fieldType == ScheduleFieldType.Count, "The field type needs a parameter.");
        return Add(null);
    }

    public bool CanFilterByValuePresence(ScheduleFieldId fieldId) => Require(fieldId).Parameter is not null;

    public void AddFilter(ScheduleFilter filter)
    {
        var isText = Require(filter.FieldId).Parameter?.GetDataType() == SpecTypeId.String.Text;
        Rules.Argument(
            filter.FilterType == ScheduleFilterType.HasValue ? filter.Text is null : isText && filter.Text is not null,
            "The filter value is not valid for the field and filter type.");
        Rules.Operation(Filters.Count < 8, "The resulting filter count would be greater than 8.");
        Append(Filters, filter);
    }

    public void AddSortGroupField(ScheduleSortGroupField sortGroupField)
    {
        Rules.Argument(Require(sortGroupField.FieldId).Parameter is not null, "The field cannot be used for sorting.");
        Rules.Operation(Sorting.Count < 4, "The resulting sorting/grouping field count would be greater than 4.");
        Append(Sorting, sortGroupField);
    }

    internal ScheduleField Require(ScheduleFieldId id) =>
        Fields.Find(field => field.FieldId == id) ?? throw new Exceptions.ArgumentException("Not a field of this schedule.");

    private ScheduleField Add(InternalDefinition? parameter)
    {
        Rules.Argument(Fields.TrueForAll(field => field.Parameter != parameter), "The field is already included.");
        return Append(Fields, new ScheduleField(_view, parameter));
    }

    private T Append<T>(List<T> list, T item)
    {
        _view.Document.Modify(_view, () => list.Add(item), () => list.Remove(item));
        return item;
    }
}
