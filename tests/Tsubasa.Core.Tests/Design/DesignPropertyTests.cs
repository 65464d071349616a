using Tsubasa.Core.Design;
using Tsubasa.Core.Findings;
using Tsubasa.Core.Ground;
using Tsubasa.Core.Localisation;
using Tsubasa.Core.Piles;
using static Tsubasa.Core.Tests.Make;

namespace Tsubasa.Core.Tests.Design;

public class DesignPropertyTests
{
    private static readonly string[] Results =
    [
        "shaft_kn",
        "ru_kn",
        "pu_kn",
        "ra_kn",
        "pa_seismic_kn",
        "kh_kn_m3",
        "k1",
        "k4_seismic",
    ];

    private static (Pile Pile, Borehole Log) RandomCase(Random random)
    {
        var layers = new List<SoilLayer>();
        for (double top = 0; top < 45; top = layers[^1].Bottom)
        {
            layers.Add(new(top, top + random.Between(0.5, 9), (SoilClass)random.Next(1, 6)) { N = random.Between(1, 60) });
        }

        var pile = Make.Pile with
        {
            Head = new(3, 4, random.Between(-4, 2)),
            Length = random.Between(8, 38),
            WingDiameter = random.Between(0.9, 1.2),
            Batter = random.Next(2) * random.Between(1, 15),
            Azimuth = 40,
            PreexcavationDepth = random.Between(0, 5),
        };
        return (pile, Log([.. layers]));
    }

    [Fact]
    public void Moving_the_whole_site_or_splitting_a_shallow_layer_changes_nothing()
    {
        var random = new Random(1);
        for (var i = 0; i < 300; i++)
        {
            var (pile, log) = RandomCase(random);
            var design = Make.Designed(pile, log);
            var moved = Make.Designed(
                pile with { Head = pile.Head + new Point3(6e5, 2e6, 123.4) },
                log with { X = 6e5, Y = 2e6, GroundLevel = 123.4, Layers = [.. log.Layers.Reverse()] });
            var (first, cut) = (log.Layers[0], log.Layers[0].Bottom * random.Between(0.1, 0.9));
            var split = Make.Designed(
                pile,
                log with { Layers = [first with { Bottom = cut }, first with { Top = cut }, .. log.Layers.Skip(1)] });

            Assert.All(Results, key => Near.Equal(design.Field(key).Value, moved.Field(key), 1e-8));
            if (design.Capacity.Position.ToeIndex > 0)
            {
                Assert.All(Results, key => Near.Equal(design.Field(key).Value, split.Field(key), 1e-8));
            }
        }
    }

    [Fact]
    public void Wild_input_gives_findings_and_a_pass_always_has_every_number()
    {
        var random = new Random(2);
        double[] wild = [double.NaN, double.PositiveInfinity, -1, 0, 1e-9, 1e12];
        double Maybe(double value) => random.Next(25) == 0 ? wild[random.Next(wild.Length)] : value;
        var passes = 0;
        for (var i = 0; i < 1500; i++)
        {
            var (pile, log) = RandomCase(random);
            pile = pile with
            {
                Head = new(Maybe(0), Maybe(0), Maybe(pile.Head.Z)),
                Length = Maybe(pile.Length),
                Diameter = Maybe(0.6),
                Wall = Maybe(0.012),
                WingDiameter = Maybe(0.9),
                Batter = Maybe(pile.Batter),
                Loads = new() { Compression = Maybe(500) },
            };
            var top = log.Layers[0] with { N = Maybe(5), Bottom = Maybe(log.Layers[0].Bottom), SeismicReduction = Maybe(1) };
            var design = Make.Designed(pile, log with { WaterDepth = Maybe(1), Layers = [top, .. log.Layers.Skip(1)] });

            Assert.All(design.Findings, finding => Assert.NotEmpty(finding.Describe(Language.Vietnamese)));
            if (design.Status != Status.Fail)
            {
                passes++;
                Assert.All(["ru_kn", "ra_kn", "pa_kn", "kh_kn_m3", "k4", "wing_mm"], key =>
                    Assert.True(design.Field(key) > 0, key));
                Assert.InRange(design.Utilisation.Value, 0, 1);
            }
        }

        Assert.InRange(passes, 100, 1000);
    }

    [Fact]
    public void A_cancelled_design_stops() =>
        Assert.ThrowsAny<OperationCanceledException>(() =>
            SiteDesigner.Design(Site([Make.Pile], Log()), new CancellationToken(true)));
}
