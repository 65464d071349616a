namespace Tsubasa.Core.Kingposts;

/// <summary>A concrete class, with its characteristic cube and cylinder strengths and its secant modulus.</summary>
internal sealed record PileConcrete(string Name, double CubeMpa, double CylinderMpa, double ModulusMpa)
{
    // EN 1992-1-1 Table 3.1.
    private static readonly (double Cylinder, double Cube)[] Classes =
    [
        (12, 15), (16, 20), (20, 25), (25, 30), (30, 37), (35, 45), (40, 50),
        (45, 55), (50, 60), (55, 67), (60, 75), (70, 85), (80, 95), (90, 105),
    ];

    private static readonly (double Cylinder, double Cube)[] BritishClasses = [(28, 35), (32, 40)];

    /// <summary>Null for anything but a B class from B15 to B100, or a C class with both of its strengths.</summary>
    public static PileConcrete? Parse(string text)
    {
        var name = Designations.Fold(text);
        var strengths = name.Length > 1 ? Designations.Sizes(name.Substring(1).Replace('/', 'X')) : [];
        return (name.FirstOrDefault(), strengths) switch
        {
            ('B', [>= 15 and <= 100 and var cube]) => Of(name, CylinderOf(cube), cube),
            ('C', [var cylinder, var cube]) when Classes.Concat(BritishClasses).Contains((cylinder, cube)) =>
                Of(name, cylinder, cube),
            _ => null,
        };
    }

    // This modulus is the paper's 30,500 MPa at C25/30, and at no class exceeds that of EN 1992-1-1 Table 3.1.
    private static PileConcrete Of(string name, double cylinder, double cube) =>
        new(name, cube, cylinder, 500 * Math.Round(9500 * Math.Pow(cylinder + 8, 1.0 / 3) / 500));

    /// <summary>A B class is a cube strength. Between C classes the cylinder strength is interpolated and rounded down.</summary>
    private static double CylinderOf(double cube)
    {
        var index = Array.FindLastIndex(Classes, entry => entry.Cube <= cube);
        var (below, above) = (Classes[index], Classes[index + 1]);
        return Math.Floor(below.Cylinder + (above.Cylinder - below.Cylinder) * (cube - below.Cube) / (above.Cube - below.Cube));
    }
}
