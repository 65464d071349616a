using System.Globalization;

namespace Autodesk.Revit.DB;

public partial class ElementId
{
    public ElementId(BuiltInCategory categoryId) => Number = (long)categoryId;

    public ElementId(BuiltInParameter parameterId) => Number = (long)parameterId;

    internal ElementId(long number) => Number = number;

    public static ElementId InvalidElementId => new(-1);

#if REVIT2024_OR_GREATER
    public long Value => Number;
#else
    public int IntegerValue => (int)Number;
#endif

    internal long Number { get; }

    public static bool operator ==(ElementId? first, ElementId? second) => first?.Number == second?.Number;

    public static bool operator !=(ElementId? first, ElementId? second) => !(first == second);

    public override bool Equals(object? obj) => this == obj as ElementId;

    public override int GetHashCode() => Number.GetHashCode();

    public override string ToString() => Number.ToString(CultureInfo.InvariantCulture);
}
