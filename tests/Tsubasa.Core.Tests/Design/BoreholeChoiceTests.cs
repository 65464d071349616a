using Tsubasa.Core.Design;
using Tsubasa.Core.Findings;
using Tsubasa.Core.Ground;
using static Tsubasa.Core.Tests.Make;

namespace Tsubasa.Core.Tests.Design;

public class BoreholeChoiceTests
{
    private static readonly Borehole[] Logs = [At("far", 80, 31), At("near", 5, 45), At("middle", 20, 35)];

    private static Borehole At(string id, double? x, double n) => Log(Clay, Sand, Bearing with { N = n }) with { Id = id, X = x };

    private static PileDesign On(Borehole[] logs, string? named = null, int nearest = 1) =>
        SiteDesigner
            .Design(Site([Make.Pile with { BoreholeId = named }], logs) with { Settings = new() { NearestBoreholes = nearest } })
            .Piles[0];

    [Theory]
    [InlineData(null, 1, "near", Status.Ok)]
    [InlineData(" MIDDLE", 3, "middle", Status.Ok)]
    [InlineData(null, 2, "middle", Status.Ok)]
    [InlineData(null, 9, "far", Status.Warning)]
    [InlineData("far", 1, "far", Status.Warning)]
    [InlineData("BH9", 1, null, Status.Fail)]
    public void A_pile_takes_the_named_borehole_else_the_worst_of_the_nearest(
        string? named,
        int nearest,
        string? used,
        Status status)
    {
        var design = On(Logs, named, nearest);

        Assert.Equal((used, status), (design.Borehole?.Id, design.Status));
    }

    [Fact]
    public void The_worst_is_one_that_fails_and_a_lower_uplift_elsewhere_is_reported()
    {
        var shallow = Log(Clay, Sand) with { Id = "shallow", X = 10 };
        var lowPhi = Log(Clay, Sand, Bearing with { N = 50, FrictionAngle = 30 }) with { Id = "low", X = 10 };

        On([.. Logs, shallow], nearest: 3).Findings.Has("toe-below-log", Severity.Error);
        On([.. Logs, lowPhi], nearest: 2).Findings.Has("borehole-other-lower", Severity.Warning);
    }

    [Fact]
    public void With_no_position_only_a_lone_borehole_is_taken()
    {
        Assert.Equal(Status.Ok, On([At("a", null, 40)]).Status);
        On([At("a", null, 40), At("b", null, 40)]).Findings.Has("borehole-not-located", Severity.Error);
        On([]).Findings.Has("borehole-none", Severity.Error);
    }

    [Fact]
    public void A_faulty_nearest_log_fails_the_pile_and_an_unused_one_only_warns()
    {
        var faulty = Log(Clay, Bearing) with { Id = "gap", X = 1 };

        Assert.True(On([.. Logs, faulty]).Findings.Has("log-gap", Severity.Error).RefusesInput);
        var site = SiteDesigner.Design(Site([Make.Pile], [.. Logs, faulty with { X = 500 }]));
        Assert.False(site.Findings.Has("log-gap", Severity.Warning).RefusesInput);
        Assert.Equal(Status.Ok, site.Piles[0].Status);
    }

    [Fact]
    public void A_repeated_name_or_a_missing_level_fails_the_pile()
    {
        On([At("a", 1, 40), At("A", 9, 40)]).Findings.Has("borehole-repeated", Severity.Error);
        On([Log() with { GroundLevel = null }]).Findings.Has("ground-level-missing", Severity.Error);
    }
}
