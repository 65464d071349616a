using System.Diagnostics;
using System.Text.Json;
using Tsubasa.Core.Piles;

namespace Tsubasa.Exchange.Tests.Ifc;

/// <summary>The mesh that web-ifc builds for each pile must lie along our axis, from our head to our toe.</summary>
public class WebIfcTests
{
    private const double Tolerance = 1e-4;

    [WebIfcFact]
    public void Raked_piles_in_nested_and_mapped_frames_agree()
    {
        var (m, random) = (new Model(), new Random(12));
        var map = m.Add($"IFCREPRESENTATIONMAP({AnyFrame()},{m.Body(m.Extrude(m.Pipe(500, 10), 9000, AnyFrame()))})");
        for (var i = 0; i < 60; i++)
        {
            var placement = Enumerable.Range(0, 3).Aggregate("$", (parent, _) => m.Place(AnyFrame(), parent));
            m.Element(
                "IFCPILE",
                $"P{i}",
                placement,
                (i % 4) switch
                {
                    0 => m.Extrude(m.Circle(400 + i), 15_000, AnyFrame()),
                    1 => m.Extrude(m.Rectangle(300, 300), 12_000, AnyFrame()),
                    2 => m.Lathe(18, [(350, 500), (350, -8000)], p =>
                        [p[0] + 70, 0.96 * p[1] - 0.28 * p[2], 0.28 * p[1] + 0.96 * p[2]]),
                    _ => m.Mapped(
                        map,
                        $"IFCCARTESIANTRANSFORMATIONOPERATOR3D({m.Direction(0.6, 0.8, 0)},"
                            + $"{m.Direction(-0.8, 0.6, 0)},{m.Point(Any(9000), Any(9000), 0)},1.5,{m.Direction(0, 0, 1)})"),
                });
        }

        using var folder = new TempFolder();
        Compare(folder.Write("model.ifc", m.Text), 60);

        double Any(double size) => size * (2 * random.NextDouble() - 1);

        string AnyFrame()
        {
            var z = new Point3(Any(0.1), Any(0.1), 1);
            var x = z.Cross(new(Any(1), Any(1), 0));
            return m.Frame(Any(50_000), Any(50_000), Any(3000), [z.X, z.Y, z.Z], [x.X, x.Y, x.Z]);
        }
    }

    [WebIfcFact(NeedsSamples = true)]
    public void The_real_models_agree()
    {
        Compare(Repository.Sample("ifc/four_piles_feet.ifc"), 4);
        Compare(Repository.Sample("ifc/KIT-Bridge.ifc"), 12);
    }

    private static void Compare(string path, int count)
    {
        var start = new ProcessStartInfo("node", [Repository.PathOf("tests/web-ifc/vertices.js"), path])
        {
            RedirectStandardOutput = true,
        };
        using var node = Process.Start(start)!;
        var meshes = JsonSerializer.Deserialize<Dictionary<string, double[][]>>(
            node.StandardOutput.ReadToEnd().Trim().Split('\n')[^1])!;
        var entries = PileFiles.Read(path).Items;

        Assert.Equal(count, entries.Count);
        Assert.All(entries, entry =>
        {
            var pile = entry.Pile!;
            var axis = (pile.Toe!.Value - pile.Head) * (1 / pile.Length);
            var offsets = meshes[entry.IfcGuid!].Select(p => new Point3(p[0], p[1], p[2]) - pile.Head).ToList();
            var reach = pile.Diameter / (pile.Kind == PileKind.Square ? Math.Sqrt(2) : 2);
            Assert.Equal(0, offsets.Min(axis.Dot), Tolerance);
            Assert.Equal(pile.Length, offsets.Max(axis.Dot), Tolerance);
            Assert.Equal(reach, offsets.Max(offset => offset.Cross(axis).Length), Tolerance);
        });
    }

    private sealed class WebIfcFactAttribute : FactAttribute
    {
        public bool NeedsSamples { get; set; }

        public override string? Skip =>
            !Directory.Exists(Repository.PathOf("tests/web-ifc/node_modules/web-ifc"))
                ? "No web-ifc: run npm ci --prefix tests/web-ifc."
            : NeedsSamples ? Repository.SamplesMissing
            : null;
    }
}
