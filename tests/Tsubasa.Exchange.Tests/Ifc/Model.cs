using System.Globalization;
using System.Text;
using Tsubasa.Core.Piles;
using Tsubasa.Exchange.Ifc;

namespace Tsubasa.Exchange.Tests.Ifc;

/// <summary>Writes a small IFC file, in mm, degrees and kN. Each method gives a reference, such as "#12".</summary>
internal sealed class Model
{
    private readonly List<string> _entities = [];
    private readonly string _schema;

    public Model(string schema = "IFC4", string? lengthUnit = "IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)")
    {
        _schema = schema;
        Context = Add($"IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,{Frame()},$)");
        var radian = Add("IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.)");
        var degree = Add($"IFCMEASUREWITHUNIT(IFCPLANEANGLEMEASURE(0.017453292519943295),{radian})");
        string?[] units =
        [
            lengthUnit,
            $"IFCCONVERSIONBASEDUNIT($,.PLANEANGLEUNIT.,'degree',{degree})",
            "IFCSIUNIT(*,.FORCEUNIT.,.KILO.,.NEWTON.)",
        ];
        var assignment = Add($"IFCUNITASSIGNMENT({List(units.OfType<string>().Select(Add))})");
        Project = Rooted("IFCPROJECT", $"'Test',$,$,$,$,({Context}),{assignment}");
    }

    public string Context { get; }

    public string Project { get; }

    public string Next => $"#{_entities.Count + 1}";

    public string Text =>
        $"ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\n"
        + $"FILE_SCHEMA(('{_schema}'));\nENDSEC;\nDATA;\n{string.Concat(_entities)}ENDSEC;\nEND-ISO-10303-21;\n";

    public static string SourceOf(string reference) => $"model.ifc:{int.Parse(reference[1..], CultureInfo.InvariantCulture) + 7}";

    public static string Real(double value) => value.ToString("0.0###########", CultureInfo.InvariantCulture);

    public static string List(params IEnumerable<string> items) => $"({string.Join(",", items)})";

    public static string Reals(params double[] values) => List(values.Select(Real));

    public static ReadResult<PileEntry> Read(byte[] bytes, PileNames? names = null) =>
        IfcPiles.Read(new MemoryStream(bytes), "model.ifc", names ?? PileNames.None);

    public ReadResult<PileEntry> Read(PileNames? names = null) => Read(Encoding.UTF8.GetBytes(Text), names);

    /// <summary>The only pile, which must have just these findings.</summary>
    public Pile Single(params string[] codes)
    {
        var entry = Assert.Single(Read().Items);
        Assert.True(entry.Findings.Select(finding => finding.Code).SequenceEqual(codes), string.Join("\n", entry.Findings));
        return entry.Pile!;
    }

    public string Add(string entity)
    {
        _entities.Add($"{Next}={entity};\n");
        return $"#{_entities.Count}";
    }

    public string Rooted(string type, string fromName) => Add($"{type}('{_entities.Count + 1:D22}',$,{fromName})");

    public string Point(params double[] coordinates) => Add($"IFCCARTESIANPOINT({Reals(coordinates)})");

    public string Direction(params double[] ratios) => Add($"IFCDIRECTION({Reals(ratios)})");

    public string Frame(double x = 0, double y = 0, double z = 0, double[]? axis = null, double[]? xAxis = null) =>
        Add($"IFCAXIS2PLACEMENT3D({Point(x, y, z)},{Direction(axis ?? [0, 0, 1])},{Direction(xAxis ?? [1, 0, 0])})");

    public string Place(string frame, string parent = "$") => Add($"IFCLOCALPLACEMENT({parent},{frame})");

    public string Polyline(params double[][] points) => Add($"IFCPOLYLINE({List(points.Select(Point))})");

    public string Circle(double diameter) => Add($"IFCCIRCLEPROFILEDEF(.AREA.,$,{Plane()},{Real(diameter / 2)})");

    public string Pipe(double diameter, double wall) =>
        Add($"IFCCIRCLEHOLLOWPROFILEDEF(.AREA.,$,{Plane()},{Real(diameter / 2)},{Real(wall)})");

    public string Rectangle(double x, double y) => Add($"IFCRECTANGLEPROFILEDEF(.AREA.,$,{Plane()},{Real(x)},{Real(y)})");

    public string Area(string curve) => Add($"IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{curve})");

    public string Plane() => Add($"IFCAXIS2PLACEMENT2D({Point(0, 0)},$)");

    /// <summary>Down the frame's z axis.</summary>
    public string Extrude(string profile, double depth, string? frame = null) =>
        Add($"IFCEXTRUDEDAREASOLID({profile},{frame ?? Frame()},{Direction(0, 0, -1)},{Real(depth)})");

    /// <summary>600 mm across and 20 m down.</summary>
    public string Shaft(double x = 0, double top = 0) => Extrude(Circle(600), 20_000, Frame(x, 0, top));

    /// <summary>Triangles between rings of (radius, level) about the z axis, each corner then moved by a function.</summary>
    public string Lathe(int sides, (double Radius, double Level)[] rings, Func<double[], double[]>? move = null)
    {
        var points = rings.SelectMany(ring =>
            Enumerable
                .Range(0, sides)
                .Select(i => 2 * Math.PI * i / sides)
                .Select(angle => new[] { ring.Radius * Math.Cos(angle), ring.Radius * Math.Sin(angle), ring.Level }));
        var triangles = Enumerable
            .Range(0, sides * (rings.Length - 1))
            .Select(i => (a: i + 1, b: i - i % sides + (i + 1) % sides + 1))
            .Select(side => $"({side.a},{side.b},{side.b + sides}),({side.a},{side.b + sides},{side.a + sides})");
        var list = Add($"IFCCARTESIANPOINTLIST3D({List(points.Select(move ?? (point => point)).Select(Reals))})");
        return Add($"IFCTRIANGULATEDFACESET({list},$,$,{List(triangles)},$)");
    }

    public string Body(params string[] items) => Add($"IFCSHAPEREPRESENTATION({Context},'Body','SweptSolid',{List(items)})");

    public string Element(string type, string name, string placement, params string[] items)
    {
        var shape = items.Length == 0 ? "$" : Add($"IFCPRODUCTDEFINITIONSHAPE($,$,({Body(items)}))");
        return Rooted(type, $"'{name}',$,$,{placement},{shape},$,$,$");
    }

    public string Pile(params string[] items) => Element("IFCPILE", "P1", Place(Frame()), items);

    public string Mapped(string map, string transform) => Add($"IFCMAPPEDITEM({map},{Add(transform)})");

    public string Set(string name, params (string Name, string Value)[] properties) =>
        Rooted(
            "IFCPROPERTYSET",
            $"'{name}',$,{List(properties.Select(p => Add($"IFCPROPERTYSINGLEVALUE('{p.Name}',$,{p.Value},$)")))}");

    public void Give(string element, params (string Name, string Value)[] properties) =>
        Relate("IFCRELDEFINESBYPROPERTIES", $"({element})", Set("Data", properties));

    public void Relate(string type, string first, string second) => Rooted(type, $"$,$,{first},{second}");
}
