using Tsubasa.Core.Findings;
using Tsubasa.Core.Ground;
using Tsubasa.Core.Sites;
using static Tsubasa.Core.Tests.Make;

namespace Tsubasa.Core.Tests.Capacity;

public class ToeNTests
{
    private static Borehole Tested(params SptTest[] tests) => Log(Clay, Sand, Bearing with { N = null }) with { Tests = tests };

    [Fact]
    public void A_given_N_comes_before_tests() =>
        Assert.Equal(40, Designed(log: Log() with { Tests = [new(22, 10)] }).Field("tip_n"));

    [Fact]
    public void Tests_within_a_wing_diameter_are_capped_then_averaged()
    {
        var design = Designed(log: Tested(new(21, 5), new(21.1, 30), new(22.9, 90), new(23, 35)));

        Assert.Equal(40, design.Field("tip_n"));
        Assert.Equal(30, design.Capacity.Bearing.Stratum.N);
    }

    [Fact]
    public void Tests_of_other_layers_do_not_count_and_the_weaker_of_two_nearest_does()
    {
        Assert.Equal(44, Designed(Make.Pile with { Length = 20.7 }, Tested(new(19.9, 10), new(25, 44))).Field("tip_n"));
        Assert.Equal(33, Designed(log: Tested(new(20, 45), new(24, 33), new(30, 20))).Field("tip_n"));
    }

    [Fact]
    public void The_zone_mean_weighs_all_ground_by_thickness() =>
        Near.Equal(
            (0.2 * 15 + 1.6 * 40) / 1.8,
            Designed(Make.Pile with { Length = 20.7 }, settings: new() { ToeNRule = ToeNRule.ZoneMean }).Field("tip_n"));

    [Fact]
    public void With_no_N_the_capacity_is_unknown_and_the_pile_fails()
    {
        var design = Designed(Make.Pile with { Loads = new() { Compression = 1 } }, Tested());

        design.Findings.Has("toe-without-n", Severity.Error);
        Assert.All(["tip_n", "toe_kn", "ru_kn", "pu_kn", "ra_kn", "utilisation"], key => Assert.Null(design.Field(key)));
    }

    [Fact]
    public void The_scope_limit_of_150_is_on_tests_with_no_cap()
    {
        Designed(log: Tested(new SptTest(22, 160))).Findings.Has("scope-bearing-n", Severity.Error);
        Designed(log: Tested(new(21.5, 200), new(22.5, 60))).Findings.Has("very-hard-test", Severity.Warning);
        Designed(log: Tested(new SptTest(22, 50) { IsLowerBound = true }))
            .Findings.Has("refusal-without-penetration", Severity.Warning);
        Assert.Equal(Status.Ok, Designed(log: Tested(new SptTest(22, 150))).Status);
    }
}
