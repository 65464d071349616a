namespace Autodesk.Revit.DB;

public enum FailureSeverity
{
    Warning = 1,
}

public partial class GuidEnum
{
    internal GuidEnum(Guid guid) => Guid = guid;

    public Guid Guid { get; }
}

public partial class FailureDefinitionId(Guid guid) : GuidEnum(guid);

public partial class FailureDefinition
{
    private FailureDefinition() { }

    public static FailureDefinition CreateFailureDefinition(
        FailureDefinitionId id,
        FailureSeverity severity,
        string messageString)
    {
        var session = RevitSession.Starting;
        Rules.Operation(session is not null, "A failure definition can be registered only while Revit starts.");
        Rules.Argument(messageString.Length > 0 && !session!.Failures.ContainsKey(id.Guid), "The message or id is not valid.");
        session!.Failures.Add(id.Guid, messageString);
        return new FailureDefinition();
    }
}

public partial class FailureMessage(FailureDefinitionId id)
{
    internal FailureDefinitionId Id { get; } = id;

    internal List<ElementId> Elements { get; private set; } = [];

    public FailureMessage SetFailingElements(ICollection<ElementId> idsToShow)
    {
        Elements = [.. idsToShow];
        return this;
    }
}

public partial class FailureMessageKey
{
    internal FailureMessageKey() { }
}
