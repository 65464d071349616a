namespace Autodesk.Revit.DB;

public partial class Element
{
    private string _name = "";

    public string UniqueId => $"{Document.Episode}-{Id.Number:x8}";

    /// <summary>A test names an element freely as it builds a model. The add-in must keep Revit's rules.</summary>
    public virtual string Name
    {
        get => _name;
        set
        {
            if (Document?.OpenTransaction is null && !(Document?.IsInCommand ?? false))
            {
                _name = value;
                return;
            }

            CheckName(value, this is View ? Document!.Elements.Values.Where(e => e.GetType() == GetType() && e != this) : []);
            Change(_name, value, name => _name = name);
        }
    }

    internal static void CheckName(string name, IEnumerable<Element> others)
    {
        Rules.Argument(name.Length > 0 && name.IndexOfAny(@"\:{}[]|;<>?`~".ToCharArray()) < 0, "The name is not allowed.");
        Rules.Argument(!others.Any(other => name.Equals(other.Name, StringComparison.OrdinalIgnoreCase)), "The name is in use.");
    }
}

public partial class InternalDefinition
{
    internal static InternalDefinition Mark { get; } =
        new("Mark", SpecTypeId.String.Text) { BuiltInParameter = BuiltInParameter.ALL_MODEL_MARK };
}

public partial class Document
{
    public string Title { get; internal set; } = "Project1";

    internal Guid Episode { get; } = Guid.NewGuid();

    internal bool IsInCommand { get; set; }
}

public static partial class ExportUtils
{
    public static Guid GetExportId(Document document, ElementId elementId)
    {
        var bytes = document.Episode.ToByteArray();
        BitConverter.GetBytes((int)elementId.Number).CopyTo(bytes, 12);
        return new Guid(bytes);
    }
}
