using Autodesk.Revit.DB;
using BenchmarkDotNet.Attributes;
using Tsubasa.Revit.Commands;
using Tsubasa.Revit.TestModels;

namespace Tsubasa.Benchmarks.Revit;

/// <summary>
/// Counts the calls that Design Piles makes on the stand-in, prints them, and fails if one that is costly in Revit grows with the
/// number of piles. The times are the stand-in's, and say only how an edit compares with reading the whole model.
/// </summary>
public class RevitCallBenchmarks
{
    private const int Few = 200, Many = 20_000;

    private static readonly string[] Fixed = ["Transaction", "Regenerate", "Collector", "TypeParameterLookup"];
    private static readonly string[] Kinds = [.. Fixed, "ParameterLookup", "Write"];
    private static readonly Lazy<Site> Large = new(CountCalls);

    private Site _site = null!;
    private int _moved;

    [GlobalSetup]
    public void Build() => _site = Large.Value;

    [Benchmark(Baseline = true)]
    public object DesignWithNothingChanged() => _site.Model.Run<DesignPilesCommand>();

    [Benchmark]
    public object MoveOnePile() => _site.Model.Drag(_site.Piles[_moved++ % Many], 0.01, 0);

    [Benchmark]
    public object MoveSomethingElse() => _site.Model.Drag(_site.Tree, 0.01, 0);

    private static Site CountCalls()
    {
        // The first run of a process registers the stored formats, each of which later costs a collector.
        Steps(Few, out _);
        var (few, many) = (Steps(Few, out _), Steps(Many, out var site));
        Console.WriteLine($"// Calls on {Many} piles | {string.Join(" | ", Kinds)}");
        foreach (var (step, calls) in many)
        {
            Console.WriteLine($"// {step} | {string.Join(" | ", Kinds.Select(kind => calls.GetValueOrDefault(kind)))}");
            Require(
                Fixed.All(kind => calls.GetValueOrDefault(kind) == few[step].GetValueOrDefault(kind)),
                $"{step}: calls grow.");
            Require(calls.GetValueOrDefault("Transaction") <= 1, $"{step}: more than one transaction.");
        }

        Require(many["First design"]["Write"] > Many && !many["Second design"].ContainsKey("Write"), "The second design writes.");
        Require(many["Later move of a pile"]["ParameterLookup"] < Few, "A move reads other piles again.");
        return site;
    }

    private static Dictionary<string, Dictionary<string, int>> Steps(int count, out Site site)
    {
        var model = new TestModel();
        model.Borehole("BH1", 0, 0);
        var piles = Enumerable
            .Range(0, count)
            .Select(i => model.Pile($"P{i}", i % 200 * 3, i / 200 * 3, Value.Kilonewtons("Load", 500 + i % 700)))
            .ToList();
        var tree = model.Place(model.Type("Tree", BuiltInCategory.OST_Site), null, XYZ.Zero);
        site = new(model, piles, tree);
        model.Watch();
        (string Name, Action Run)[] steps =
        [
            ("First design", () => model.Run<DesignPilesCommand>()),
            ("Second design", () => model.Run<DesignPilesCommand>()),
            ("First move of a pile", () => model.Drag(piles[10], 0.1, 0)),
            ("Later move of a pile", () => model.Drag(piles[50], 0.1, 0)),
            ("Move of something else", () => model.Drag(tree, 1, 0)),
            ("Design after those moves", () => model.Run<DesignPilesCommand>()),
        ];
        return steps.ToDictionary(
            step => step.Name,
            step =>
            {
                step.Run();
                return new Dictionary<string, int>(model.Document.Calls);
            });
    }

    private static void Require(bool holds, string otherwise)
    {
        if (!holds)
        {
            throw new InvalidOperationException(otherwise);
        }
    }

    private sealed record Site(TestModel Model, List<FamilyInstance> Piles, FamilyInstance Tree);
}
