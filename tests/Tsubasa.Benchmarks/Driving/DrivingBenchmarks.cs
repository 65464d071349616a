using BenchmarkDotNet.Attributes;
using Tsubasa.Core.Driving;
using Tsubasa.Core.Driving.Waves;
using Tsubasa.Core.Ground;

namespace Tsubasa.Benchmarks.Driving;

/// <summary>One blow on a 53 m pile at its last depth.</summary>
public class DrivingBlowBenchmarks
{
    private readonly BlowSolver _solver = new(ThreeSegments.Stages[^1].Mesh());
    private readonly Impact _impact = ThreeSegments.Stages[^1].ImpactOf(ThreeSegments.Job.Hammer);

    [Benchmark]
    public double? OneBlow() => _solver.Strike(_impact).Set;
}

/// <summary>100 depths × 100 set-ups, beside a plain scalar loop on one core that must give the same tensions.</summary>
public class DrivingStudyBenchmarks
{
    private readonly Hammer[] _hammers =
    [
        .. from thickness in Enumerable.Range(2, 10)
           from drop in Enumerable.Range(1, 10)
           select ThreeSegments.Job.Hammer with
           {
               Drop = 0.25 * drop,
               Cushion = new() { Material = CushionMaterial.Plywood, Thickness = 0.04 * thickness },
           },
    ];

    private double _tensions;

    [GlobalSetup]
    public void SumTensions() => _tensions = Vectorised();

    [Benchmark(Baseline = true)]
    public double Vectorised() =>
        Stage.InParallel(ThreeSegments.Stages, stage => stage.Strike(_hammers), CancellationToken.None)
            .Sum(row => row.Sum(blow => blow.Tension.Stress));

    [Benchmark]
    public double Scalar()
    {
        var sum = 0.0;
        foreach (var stage in ThreeSegments.Stages)
        {
            var blow = new ScalarBlow(stage.Mesh());
            sum += _hammers.Sum(hammer => blow.Strike(stage.ImpactOf(hammer)));
        }

        return ThreeSegments.Stages.Length * _hammers.Length == 10_000 && Math.Abs(sum / _tensions - 1) < 1e-3
            ? sum
            : throw new InvalidOperationException($"{sum}, but the core has {_tensions}.");
    }
}

/// <summary>A pile of 18 + 18 + 17 m, through soft clay into sand and stiff clay.</summary>
internal static class ThreeSegments
{
    private const double Step = 0.53;

    public static DrivingJob Job { get; } = new(
        new PileSegment(53, new(SectionShape.Square, 0.5)).SplitEvery(18),
        new(31e6),
        new(7.2, 2.5, new() { Stiffness = 3e5 })
        {
            HelmetTonnes = 1.5,
            HammerCushion = new() { Material = CushionMaterial.Micarta, Thickness = 0.1 },
        })
    {
        Borehole = new()
        {
            Id = "BH",
            Layers =
            [
                new(0, 16, SoilClass.Clay) { N = 6 },
                new(16, 21, SoilClass.Sand) { N = 14 },
                new(21, 55, SoilClass.Clay) { N = 22 },
            ],
        },
        Settings = new() { DepthStep = Step },
    };

    public static Stage[] Stages { get; } =
    [
        .. new DrivingGround(Job, GroundProfile.Of(Job.Borehole)).Stages()
            .Where(stage => Math.Abs(Math.IEEERemainder(stage.ToeDepth.Value, Step)) < 1e-4),
    ];
}
