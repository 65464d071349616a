using Tsubasa.Core.Ground;
using Tsubasa.Core.Piles;
using Tsubasa.Core.Sites;

namespace Tsubasa.Benchmarks.Design;

/// <summary>Unlike piles on a 3 m grid, 1 % of them misplaced, and boreholes of 8 layers and 29 tests. Seeded.</summary>
internal static class RandomSite
{
    private const double Pitch = 3;

    private static readonly SoilClass[] Soils =
    [
        SoilClass.MadeGround,
        SoilClass.Clay,
        SoilClass.Sand,
        SoilClass.Silt,
        SoilClass.Sand,
        SoilClass.Clay,
        SoilClass.Sand,
        SoilClass.Gravel,
    ];

    public static Site Create(int piles, int boreholes = 100, double pitch = Pitch)
    {
        var random = new Random(7);
        var (side, logSide) = ((int)Math.Ceiling(Math.Sqrt(piles)), (int)Math.Ceiling(Math.Sqrt(boreholes)));
        var logPitch = side * pitch / logSide;
        return new Site(
            [.. Enumerable.Range(0, piles).Select(i => PileEntry.Of(CreatePile(random, i, i % side * pitch, i / side * pitch)))],
            [
                .. Enumerable
                    .Range(0, boreholes)
                    .Select(i => CreateLog(random, i, (i % logSide + 0.5) * logPitch, (i / logSide + 0.5) * logPitch)),
            ])
        {
            // The same share of piles is far from a borehole at every size of site.
            Settings = new() { FarBoreholeDistance = 0.6 * logPitch },
        };
    }

    private static Pile CreatePile(Random random, int index, double x, double y)
    {
        var diameter = 0.5 + 0.1 * random.Next(4);
        var load = 500 + 1200 * random.NextDouble();
        return new Pile
        {
            Mark = $"P{index}",
            Head = new(x + (random.Next(100) == 0 ? 1.8 : 0), y, -random.NextDouble()),
            Length = 27 + 8 * random.NextDouble(),
            Diameter = diameter,
            Wall = 0.012,
            WingDiameter = diameter * (1.5 + 0.5 * random.Next(2)),
            Batter = random.Next(50) == 0 ? 3 : 0,
            Azimuth = 360 * random.NextDouble(),
            Loads = new() { Compression = load, SeismicCompression = 1.4 * load, SeismicUplift = 0.2 * load },
        };
    }

    private static Borehole CreateLog(Random random, int index, double x, double y)
    {
        double[] depths =
        [
            0,
            1 + random.NextDouble(),
            .. new[] { 6, 10, 14, 19, 24, 31 }.Select(d => d + 2 * random.NextDouble()),
            45,
        ];
        return new Borehole
        {
            Id = $"BH{index}",
            X = x,
            Y = y,
            GroundLevel = 0,
            WaterDepth = 1.5,
            Layers = [.. Soils.Select((soil, i) => new SoilLayer(depths[i], depths[i + 1], soil) { UnitWeight = 16 + 0.5 * i })],
            Tests =
            [
                .. Enumerable.Range(0, 29).Select(i => new SptTest(0.5 + 1.5 * i, (i < 17 ? 3 + i : 18 + i) + random.Next(6))),
            ],
        };
    }
}
