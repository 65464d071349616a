namespace Autodesk.Revit.DB;

public static partial class SpecTypeId
{
    public static ForgeTypeId Angle => new("spec:angle", "angle");

    public static ForgeTypeId AreaSpringCoefficient => new("spec:areaSpring", "force/volume");

    public static ForgeTypeId Force => new("spec:force", "force");

    public static ForgeTypeId Length => new("spec:length", "length");

    public static ForgeTypeId Mass => new("spec:mass", "mass");

    public static ForgeTypeId Moment => new("spec:moment", "moment");

    public static ForgeTypeId Number => new("spec:number", "number");

    public static ForgeTypeId PointSpringCoefficient => new("spec:pointSpring", "force/length");

    public static ForgeTypeId RotationalPointSpringCoefficient => new("spec:rotationalPointSpring", "moment/angle");

    public static ForgeTypeId Stress => new("spec:stress", "force/area");

    public static ForgeTypeId UnitWeight => new("spec:unitWeight", "force/volume");

    public static partial class Boolean
    {
        public static ForgeTypeId YesNo => new("spec:yesNo");
    }

    public static partial class Int
    {
        public static ForgeTypeId Integer => new("spec:integer");
    }

    public static partial class Reference
    {
        public static ForgeTypeId Material => new("spec:material");
    }

    public static partial class String
    {
        public static ForgeTypeId Text => new("spec:text");
    }
}
