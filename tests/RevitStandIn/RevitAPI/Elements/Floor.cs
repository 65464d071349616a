namespace Autodesk.Revit.DB;

public partial class HostObject : Element
{
    internal HostObject()
    {
    }
}

public partial class CeilingAndFloor : HostObject
{
    internal CeilingAndFloor()
    {
    }
}

public partial class Floor : CeilingAndFloor
{
    internal Floor()
    {
    }
}

public partial class HostObjAttributes : ElementType
{
    internal HostObjAttributes()
    {
    }
}

public partial class FloorType : HostObjAttributes
{
    internal FloorType()
    {
    }
}
