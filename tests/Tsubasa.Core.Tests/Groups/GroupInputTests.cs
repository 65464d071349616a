using Tsubasa.Core.Findings;
using Tsubasa.Core.Ground;
using Tsubasa.Core.Groups;
using Tsubasa.Core.Piles;
using Tsubasa.Core.Sites;
using static Tsubasa.Core.Tests.Groups.Given;

namespace Tsubasa.Core.Tests.Groups;

public class GroupInputTests
{
    private static readonly Pile[] Row = Example(1, 10, 10);

    [Theory]
    [InlineData(GroupCap.Rigid, "group-beyond-capacity")]
    [InlineData(GroupCap.Free, "group-beyond-capacity-free")]
    public void A_load_beyond_capacity_has_a_curve_and_no_settlement(GroupCap cap, string code)
    {
        var group = Settled(Row, 1906, new() { Cap = cap });

        Assert.False(Unanswered(group, code).RefusesInput);
        Assert.NotEmpty(group.Curve);
        Assert.NotNull(Settled(Row, 1904, new() { Cap = cap }).Settlement);
    }

    [Fact]
    public void Too_few_iterations_give_no_number() =>
        Assert.False(
            Unanswered(Settled(Example(3, 10, 12), 4000, new() { MostIterations = 1 }), "group-no-convergence").RefusesInput);

    [Theory]
    [InlineData(0)]
    [InlineData(0.25)]
    public void Piles_in_one_place_are_refused(double distance) =>
        Assert.True(Unanswered(Settled(Grid(Square, 2, 1, distance), 100), "group-piles-coincide").RefusesInput);

    [Fact]
    public void A_missing_soil_value_is_refused()
    {
        var layer = new SoilLayer(0, 30, SoilClass.Sand);

        Unanswered(Settled(Row, 100, null, Make.Log(layer with { FrictionAngle = 30 })), "group-modulus-missing");
        Unanswered(Settled(Row, 100, null, Make.Log(layer with { N = 0 })), "group-modulus-missing");
        Unanswered(Settled(Row, 100, null, Make.Log(layer with { Modulus = 1e4 })), "group-strength-missing");
        Unanswered(
            Settled([Make.Pile], 100, null, Make.Log(Make.Clay with { N = null }, Make.Sand, Make.Bearing)),
            "group-n-missing");
        Unanswered(Settled(Row, 100, null, Make.Log(layer with { N = 10, Bottom = 9 })), "toe-below-log");
    }

    [Fact]
    public void Estimates_from_N_are_said_once()
    {
        var group = Settled(Row, 100, null, Make.Log(new SoilLayer(0, 30, SoilClass.Sand) { N = 15, UnitWeight = 19 }));

        Assert.Contains("φ = 30°", group.Findings.Has("group-phi-estimated", Severity.Warning).ToString());
        Assert.Contains("42000", Assert.Single(group.Findings, f => f.Code == "group-modulus-estimated").ToString());
        Settled(Row, 100).Findings.Lacks("group-phi-estimated");
    }

    [Fact]
    public void A_soft_layer_under_the_toes_is_a_warning()
    {
        var log = Make.Log(Make.Sand with { Top = 0, Bottom = 11 }, Make.Clay with { Top = 11, Bottom = 30 });

        Settled(Row, 100, null, log).Findings.Has("group-soft-layer-below", Severity.Warning);
        Settled(Row, 100).Findings.Lacks("group-soft-layer-below");
    }

    [Fact]
    public void Loads_that_cannot_be_carried_or_are_not_given_are_refused()
    {
        GroupSettlement Under(GroupLoad load, GroupOptions options = null) => Analysis(Row, load, options).Settle().Groups[0];

        Unanswered(Under(new(300, MomentX: 20)), "group-moment-uncarried");
        Unanswered(Under(new(300, MomentY: 20), new() { Cap = GroupCap.Free }), "group-moment-on-free-heads");
        Unanswered(Under(new(null)), "group-load-missing");
        Unanswered(Under(new(-5)), "value-out-of-range");
        Under(new(300, MomentY: 230)).Findings.Has("group-tension", Severity.Warning);
    }

    [Fact]
    public void A_settlement_limit_fails_but_keeps_the_numbers()
    {
        var settlement = Settled(Row, 600).Settlement.Value * 1000;

        Settled(Row, 600, new() { SettlementLimitMm = settlement + 0.01 }).Findings.Lacks("group-limit-exceeded");
        Settled(Row, 600, new() { SettlementLimitMm = settlement - 0.01 }).Findings.Has("group-limit-exceeded", Severity.Error);
    }

    [Fact]
    public void Groups_take_their_own_loads_and_an_unread_pile_stops_them_all()
    {
        var site = Make.Site(Row.Select((pile, i) => pile with { Group = i == 0 ? "A" : "b" }), Sand);
        GroupLoad[] loads = [new(100), new(250) { Group = "B" }];
        SiteSettlement Run(Site of, GroupOptions options) => new GroupAnalysis(of, loads, options).Settle();

        Assert.Equal([100, 250], Run(site, new()).Groups.Select(group => group.Load.Vertical.Value));
        Run(site, new() { OneGroup = true }).Findings.Has("group-load-unknown", Severity.Error);
        Assert.Empty(Run(site with { Piles = [.. site.Piles, PileEntry.Unreadable("X", null, [])] }, new()).Groups);
    }

    [Fact]
    public void Progress_rises_to_one_and_cancelling_stops_the_work()
    {
        using var stop = new CancellationTokenSource();
        var seen = new List<double>();
        GroupAnalysis Watched(Action<double> report) =>
            new(Make.Site(Row, Sand), [new(300)], new()) { Progress = new Watcher(report), Cancellation = stop.Token };

        Watched(seen.Add).Settle();

        Assert.Equal(seen.Order(), seen);
        Assert.Equal(1, seen[^1]);
        Assert.ThrowsAny<OperationCanceledException>(() => Watched(_ => stop.Cancel()).Settle());
    }

    private static Finding Unanswered(GroupSettlement group, string code)
    {
        Assert.Null(group.Settlement);
        Assert.Null(group.Efficiency);
        Assert.All(group.Piles, pile => Assert.Null(pile.Load));
        return group.Findings.Has(code, Severity.Error);
    }

    private sealed class Watcher(Action<double> report) : IProgress<double>
    {
        public void Report(double value) => report(value);
    }
}
