using System.Globalization;

namespace Tsubasa.Benchmarks.Ifc;

public enum Content
{
    /// <summary>Every hundredth element is a pile. The others are columns with faceted bodies.</summary>
    Building,

    /// <summary>Nothing but piles, each its own extrusion.</summary>
    ExtrudedPiles,

    /// <summary>Nothing but piles, each its own faceted body.</summary>
    FacetedPiles,
}

/// <summary>A temporary IFC4 file of a given size. Each element has its own placement, body and property set.</summary>
internal sealed class ModelFile
{
    private const int Sides = 12;

    private readonly StreamWriter _writer;
    private readonly Random _random = new(1);
    private int _lastId;

    public ModelFile(Content content, int megabytes)
    {
        using (_writer = File.CreateText(Path))
        {
            _writer.Write("ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\n");
            _writer.Write("FILE_SCHEMA(('IFC4'));\nENDSEC;\nDATA;\n");
            var origin = Add($"IFCAXIS2PLACEMENT3D({Point(0, 0, 0)},$,$)");
            var context = Add($"IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,{origin},$)");
            var (length, force) = (
                Add($"IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)"),
                Add($"IFCSIUNIT(*,.FORCEUNIT.,.KILO.,.NEWTON.)"));
            var units = Add($"IFCUNITASSIGNMENT(({length},{force}))");
            Add($"IFCPROJECT('{_lastId:D22}',$,'Benchmark',$,$,$,$,({context}),{units})");
            var storey = Add($"IFCLOCALPLACEMENT($,{origin})");
            for (var number = 0; _writer.BaseStream.Position < megabytes * 1_000_000L; number++)
            {
                var isPile = content != Content.Building || number % 100 == 0;
                var solid = isPile && content != Content.FacetedPiles ? Extrusion(origin) : Faceted();
                Element(
                    isPile ? "IFCPILE" : "IFCCOLUMN",
                    number,
                    storey,
                    Add($"IFCSHAPEREPRESENTATION({context},'Body',$,({solid}))"));
                Piles += isPile ? 1 : 0;
            }

            _writer.Write("ENDSEC;\nEND-ISO-10303-21;\n");
        }
    }

    public string Path { get; } = System.IO.Path.Combine(System.IO.Path.GetTempPath(), $"tsubasa-{Guid.NewGuid():N}.ifc");

    public int Piles { get; }

    public void Delete() => File.Delete(Path);

    private string Add(FormattableString entity)
    {
        _writer.Write($"#{++_lastId}={entity.ToString(CultureInfo.InvariantCulture)};\n");
        return $"#{_lastId}";
    }

    private string Point(double x, double y, double z) =>
        Add($"IFCCARTESIANPOINT(({x:0.0########},{y:0.0########},{z:0.0########}))");

    private void Element(string type, int number, string storey, string body)
    {
        var frame = Add(
            $"IFCAXIS2PLACEMENT3D({Point(3000 * (number % 500) + _random.NextDouble(), 3000 * (number / 500), 0)},$,$)");
        var (place, shape) = (Add($"IFCLOCALPLACEMENT({storey},{frame})"), Add($"IFCPRODUCTDEFINITIONSHAPE($,$,({body}))"));
        var element = Add($"{type}('{_lastId:D22}',$,'Concrete-Round:600 mm:{number}',$,'600 mm',{place},{shape},'{number}',$)");
        string[] properties =
        [
            Add($"IFCPROPERTYSINGLEVALUE('Mark',$,IFCLABEL('E{number}'),$)"),
            Add($"IFCPROPERTYSINGLEVALUE('Load',$,IFCFORCEMEASURE({_random.Next(500, 2000)}.),$)"),
            Add($"IFCPROPERTYSINGLEVALUE('LoadBearing',$,IFCBOOLEAN(.T.),$)"),
            Add($"IFCPROPERTYSINGLEVALUE('Phase Created',$,IFCLABEL('New Construction'),$)"),
        ];
        var set = Add($"IFCPROPERTYSET('{_lastId:D22}',$,'Data',$,({string.Join(",", properties)}))");
        Add($"IFCRELDEFINESBYPROPERTIES('{_lastId:D22}',$,$,$,({element}),{set})");
    }

    private string Extrusion(string origin)
    {
        var (profile, down) = (Add($"IFCCIRCLEPROFILEDEF(.AREA.,'600 mm',$,300.)"), Add($"IFCDIRECTION((0.,0.,-1.))"));
        return Add($"IFCEXTRUDEDAREASOLID({profile},{origin},{down},{_random.Next(10_000, 30_000)}.)");
    }

    private string Faceted()
    {
        var (top, bottom) = (Ring(0), Ring(-_random.Next(10_000, 30_000)));
        var sides = Enumerable
            .Range(0, Sides)
            .Select(i => Face(top[i], bottom[i], bottom[(i + 1) % Sides], top[(i + 1) % Sides]));
        return Add($"IFCFACETEDBREP({Add($"IFCCLOSEDSHELL(({string.Join(",", [.. sides, Face(top), Face(bottom)])}))")})");

        string[] Ring(double level) =>
            [
                .. Enumerable
                    .Range(0, Sides)
                    .Select(i => Point(300 * Math.Cos(2 * Math.PI * i / Sides), 300 * Math.Sin(2 * Math.PI * i / Sides), level)),
            ];

        string Face(params string[] corners) =>
            Add($"IFCFACE(({Add($"IFCFACEOUTERBOUND({Add($"IFCPOLYLOOP(({string.Join(",", corners)}))")},.T.)")}))");
    }
}
