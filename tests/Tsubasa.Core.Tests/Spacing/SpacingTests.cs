using Tsubasa.Core.Findings;
using Tsubasa.Core.Piles;
using Tsubasa.Core.Sites;
using Tsubasa.Core.Spacing;

namespace Tsubasa.Core.Tests.Spacing;

public class SpacingTests
{
    private static Pile At(double x, double diameter = 0.6, double? ratio = 1.5) =>
        Make.Pile with
        {
            Head = new(x, 0, 0),
            Diameter = diameter,
            WingDiameter = ratio * diameter,
            Kind = ratio is null ? PileKind.Round : PileKind.Tsubasa,
        };

    private static SpacingResult Check(DesignSettings settings, params Pile[] piles) =>
        SpacingCheck.Run([.. piles.Select((pile, i) => PileEntry.Of(pile with { Mark = $"P{i}" }))], settings);

    private static SpacingResult Check(params Pile[] piles) => Check(DesignSettings.Default, piles);

    [Theory]
    [InlineData(0.6, 1.5, 0.6, 1.5, 1.5)]
    [InlineData(0.6, 1.75, 0.6, 1.75, 1.8)]
    [InlineData(0.6, 2.0, 0.6, 1.5, 1.8)]
    [InlineData(1.0, 1.5, 0.4, 1.5, 2.5)]
    [InlineData(1.0, 1.5, 0.8, 2.0, 2.55)]
    [InlineData(0.8, null, 0.5, null, 2.4)]
    [InlineData(0.4, null, 0.7, 2.0, 2.1)]
    public void A_pair_may_fall_a_millimetre_short_of_its_distance(
        double first,
        double? firstRatio,
        double second,
        double? secondRatio,
        double required)
    {
        Assert.Empty(Check(At(0, first, firstRatio), At(required - 0.001, second, secondRatio)).Clashes);
        var clash = Assert.Single(Check(At(0, first, firstRatio), At(required - 0.0011, second, secondRatio)).Clashes);
        Near.Equal(required, clash.Required);
    }

    [Fact]
    public void The_multiples_are_settings()
    {
        Assert.Empty(Check(new DesignSettings { PlainPileSpacing = 1.2 }, At(0, 1, null), At(1.2, 1, null)).Clashes);
        Near.Equal(2.4, Check(new DesignSettings { NarrowWingSpacing = 4 }, At(0), At(2)).Clashes[0].Required);
    }

    [Fact]
    public void Vertical_piles_are_measured_in_plan_whatever_their_levels() =>
        Near.Equal(1, Check(At(0), At(1) with { Head = new(1, 0, -50) }).Clashes[0].Distance);

    [Fact]
    public void A_raked_pile_clashes_where_it_leans_and_in_every_direction_without_an_azimuth()
    {
        var raked = At(0) with { Batter = 10, Length = 20 };
        var atToe = 4 - 20 * Math.Sin(Math.PI / 18);

        Near.Equal(atToe, Check(raked with { Azimuth = 90 }, At(4)).Clashes[0].Distance);
        Assert.Empty(Check(raked with { Azimuth = 270 }, At(4)).Clashes);
        var unknown = Check(raked, At(-4));
        Near.Equal(atToe, unknown.Clashes[0].Distance);
        unknown.Piles[0].Findings.Has("azimuth-missing", Severity.Warning);
    }

    [Fact]
    public void Piles_in_one_place_are_duplicates_and_crossing_piles_are_not()
    {
        var result = Check(At(0), At(0, 0.8), At(50) with { Batter = 10, Azimuth = 90 }, At(52));

        Assert.Equal([true, false], result.Clashes.Select(clash => clash.IsDuplicate));
        result.Piles[0].Findings.Has("spacing-duplicate", Severity.Error);
        Assert.Equal(SpacingVerdict.Clash, result.Piles[3].Verdict);
    }

    [Fact]
    public void The_neighbour_shown_is_the_clash_even_behind_a_nearer_pile()
    {
        var result = Check(At(0), At(-1.6), At(2.5, 1.2, 2));

        Assert.Equal(["P2", "P0", "P0"], result.Piles.Select(pile => pile.Neighbour.Entry.Mark));
        Assert.Equal([Status.Fail, Status.Ok, Status.Fail], result.Piles.Select(pile => pile.Status));
    }

    [Fact]
    public void An_unknown_wing_is_taken_as_the_widest_and_is_no_pass()
    {
        var wingless = At(0) with { WingDiameter = null };

        Near.Equal(1.8, Check(wingless, At(1.6)).Clashes[0].Required);
        Assert.Equal(SpacingVerdict.Unchecked, Check(wingless, At(9)).Piles[0].Verdict);
    }

    [Fact]
    public void None_one_or_thousands_in_one_place_all_end()
    {
        Assert.Empty(Check().Piles);
        Assert.Null(Check(At(0)).Piles[0].Neighbour);
        var heap = Check([.. Enumerable.Repeat(At(0), 3000)]);
        heap.Findings.Has("clashes-cut-short", Severity.Error);
        Assert.All(heap.Piles, pile => Assert.Equal(SpacingVerdict.Duplicate, pile.Verdict));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void The_index_finds_what_all_pairs_find(int seed)
    {
        var random = new Random(seed);
        var piles = Enumerable
            .Range(0, 130)
            .Select(_ =>
                At(0, random.Between(0.3, 1.6), random.Next(3) == 0 ? null : 1.5 + 0.5 * random.Next(2)) with
                {
                    Head = new(
                        5e5 + random.Between(0, 60) + 900 * random.Next(2),
                        2e6 + random.Between(0, 30),
                        random.Between(-3, 3)),
                    Length = random.Between(5, 40),
                    Batter = random.Next(4) == 0 ? random.Between(1, 15) : 0,
                    Azimuth = random.Between(0, 360),
                })
            .ToArray();

        var result = Check(piles);

        var expected = new List<(int, int)>();
        for (var i = 0; i < piles.Length; i++)
        {
            var distances = piles.Select((other, j) => i == j ? double.MaxValue : SearchedDistance(piles[i], other)).ToArray();
            expected.AddRange(
                Enumerable
                    .Range(0, piles.Length)
                    .Where(j => j > i && distances[j] < Required(piles[i], piles[j]) - 0.001)
                    .Select(j => (i, j)));
            var neighbour = result.Piles[i].Neighbour;
            Assert.Equal(
                result.Piles[i].Verdict == SpacingVerdict.Ok ? distances.Min() : distances[neighbour.Index],
                neighbour.Distance,
                1e-5);
        }

        Assert.NotEmpty(expected);
        Assert.Equal(expected, result.Clashes.Select(clash => (clash.IndexA, clash.IndexB)));
    }

    private static double Required(Pile a, Pile b)
    {
        static double Own(Pile pile) => (pile.WingRatio < 1.6 ? 2.5 : 3) * pile.Diameter;
        var wings = ((a.WingDiameter ?? a.Diameter) + (b.WingDiameter ?? b.Diameter)) / 2 + Math.Max(a.Diameter, b.Diameter);
        return new[] { Own(a), Own(b), wings }.Max();
    }

    /// <summary>The distance from a point of one axis to the other axis is convex, so a ternary search finds its least.</summary>
    private static double SearchedDistance(Pile a, Pile b)
    {
        if (a.Batter == 0 && b.Batter == 0)
        {
            return double.Hypot(a.Head.X - b.Head.X, a.Head.Y - b.Head.Y);
        }

        var (alongA, alongB) = (a.Toe.Value - a.Head, b.Toe.Value - b.Head);
        double From(double t)
        {
            var point = a.Head - b.Head + alongA * t;
            return (point - alongB * Math.Clamp(point.Dot(alongB) / alongB.Dot(alongB), 0, 1)).Length;
        }

        double low = 0,
            high = 1;
        while (high - low > 1e-8)
        {
            var (left, right) = ((2 * low + high) / 3, (low + 2 * high) / 3);
            (low, high) = From(left) < From(right) ? (low, right) : (left, high);
        }

        return From(low);
    }
}
