using Tsubasa.Core.Findings;
using Tsubasa.Core.Ground;
using Tsubasa.Core.Piles;
using static Tsubasa.Core.Tests.Make;

namespace Tsubasa.Core.Tests.Design;

public class ScopeTests
{
    [Theory]
    [InlineData(300, 1.5, PileEnd.Open, "scope-diameter")]
    [InlineData(1700, 1.5, PileEnd.Open, "scope-diameter")]
    [InlineData(1300, 1.5, PileEnd.Closed, "scope-diameter")]
    [InlineData(1300, 1.75, PileEnd.Open, "scope-wide-wing")]
    [InlineData(600, 1.49, PileEnd.Open, "scope-wing-ratio")]
    [InlineData(600, 2.01, PileEnd.Closed, "scope-wing-ratio")]
    public void A_size_outside_the_standard_fails(double diameterMm, double ratio, PileEnd end, string code) =>
        Make.Designed(Make.Pile with { Diameter = diameterMm / 1000, WingDiameter = ratio * diameterMm / 1000, End = end })
            .Findings.Has(code, Severity.Error);

    [Fact]
    public void A_ratio_with_no_column_in_table_4_gets_no_capacity() =>
        Assert.Null(Make.Designed(Make.Pile with { WingDiameter = 1.8 }).Field("ru_kn"));

    [Fact]
    public void The_batter_is_15_degrees_at_most() =>
        Make.Designed(Make.Pile with { Batter = 15.1, Azimuth = 0 }).Findings.Has("scope-batter", Severity.Error);

    [Theory]
    [InlineData(PileEnd.Open, 77, 60, null)]
    [InlineData(PileEnd.Open, 77.1, 60, "scope-toe-depth")]
    [InlineData(PileEnd.Open, 65, 60.1, "scope-bearing-depth")]
    [InlineData(PileEnd.Closed, 60, 50, null)]
    [InlineData(PileEnd.Closed, 60.1, 50, "scope-toe-depth")]
    public void Depths_are_limited(PileEnd end, double length, double bearingTop, string? code)
    {
        var log = Log(Clay, Sand with { Bottom = bearingTop }, Bearing with { Top = bearingTop, Bottom = 90 });

        Assert.Equal(code, Make.Designed(Make.Pile with { End = end, Length = length }, log).Findings.SingleOrDefault()?.Code);
    }

    [Theory]
    [InlineData(SoilClass.Clay)]
    [InlineData(SoilClass.Silt)]
    [InlineData(SoilClass.Rock)]
    public void Clay_and_rock_bear_only_with_the_engineers_qd(SoilClass soil)
    {
        var bare = Make.Designed(log: Log(Clay, Sand, Bearing with { Soil = soil }));
        var given = Make.Designed(log: Log(Clay, Sand, Bearing with { Soil = soil, UnitToeResistance = 2000 }));

        bare.Findings.Has("scope-bearing-soil", Severity.Error);
        Assert.Equal(0, bare.Field("toe_kn"));
        Assert.Equal(Status.Warning, given.Status);
        Near.Equal(2000 * Math.PI * 0.81 / 4, given.Field("toe_kn"));
        Assert.Equal(0, given.Field("wing_uplift_kn"));
    }

    [Theory]
    [InlineData(SoilClass.MadeGround)]
    [InlineData(SoilClass.Peat)]
    [InlineData(SoilClass.Unknown)]
    public void Fill_peat_and_unclassified_soil_never_bear(SoilClass soil) =>
        Assert.Equal(
            Status.Fail,
            Make.Designed(log: Log(Clay, Sand, Bearing with { Soil = soil, UnitToeResistance = 2000 })).Status);

    [Fact]
    public void Gravel_above_150_mm_fails_and_cobbles_of_unknown_size_warn()
    {
        Make.Designed(log: Log(Clay, Sand, Bearing with { LargestParticle = 0.2 }))
            .Findings.Has("scope-gravel-size", Severity.Error);
        Make.Designed(log: Log(Clay, Sand with { HasCobbles = true }, Bearing)).Findings.Has("cobbles", Severity.Warning);
        Assert.Empty(Make.Designed(log: Log(Clay, Sand with { HasCobbles = true, LargestParticle = 0.15 }, Bearing)).Findings);
    }

    [Theory]
    [InlineData(45, 2, 42, 2, false)]
    [InlineData(45, 2, 42, 2.1, true)]
    [InlineData(55, 1, 50, 1, false)]
    [InlineData(55, 1.1, 50, 1, true)]
    [InlineData(55, 2, 45, 2.5, true)]
    [InlineData(39, 4, 45, 4, false)]
    public void Adjoining_hard_layers_on_the_way_add_up(double firstN, double first, double secondN, double second, bool warns)
    {
        var log = Log(
            Clay,
            new(10, 10 + first, SoilClass.Gravel) { N = firstN },
            new(10 + first, 10 + first + second, SoilClass.Sand) { N = secondN },
            Sand with { Top = 10 + first + second },
            Bearing);

        Assert.Equal(warns, Make.Designed(log: log).Findings.Any(f => f is { Code: "hard-layer", Severity: Severity.Warning }));
    }
}
