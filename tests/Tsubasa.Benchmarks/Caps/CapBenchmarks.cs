using BenchmarkDotNet.Attributes;
using Tsubasa.Benchmarks.Design;
using Tsubasa.Core.Caps;
using Tsubasa.Core.Piles;
using Tsubasa.Core.Sites;

namespace Tsubasa.Benchmarks.Caps;

/// <summary>1,000 caps of 2 × 3 unlike piles, with their design, moments down the piles, checks and envelopes.</summary>
public class CapBenchmarks
{
    private const int Caps = 1000, PilesPerCap = 6;

    private Site _site;
    private CapLoad[] _loads,
        _tenthOfLoads;

    [GlobalSetup]
    public void Create()
    {
        var site = RandomSite.Create(Caps * PilesPerCap);
        _site = site with
        {
            Piles = [.. site.Piles.Select((entry, i) => entry.With(UnderCap(entry.Pile, i / PilesPerCap, i % PilesPerCap)))],
        };
        var random = new Random(3);
        Point3 Any(double size) =>
            new Point3(random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.NextDouble() - 0.5) * size;
        _loads =
        [
            .. Enumerable
                .Range(0, Caps * 100)
                .Select(i => new CapLoad($"C{i % Caps}", $"LC{i / Caps}")
                {
                    Case = (LoadCase)random.Next(2),
                    Force = Any(600) + new Point3(0, 0, -6000),
                    Moment = Any(2000),
                }),
        ];
        _tenthOfLoads = _loads[..(Caps * 10)];
    }

    [Benchmark(Baseline = true)]
    public CapAnalysis Cases10() => CapAnalyser.Analyse(_site, _tenthOfLoads, new());

    [Benchmark]
    public CapAnalysis Cases100() => CapAnalyser.Analyse(_site, _loads, new());

    private static Pile UnderCap(Pile pile, int cap, int place) =>
        pile with { Group = $"C{cap}", Head = new(cap % 28 * 9 + place % 3 * 2.5, cap / 28 * 6.5 + place / 3 * 2.5, -1) };
}
