using Tsubasa.Core.Caps;
using Tsubasa.Core.Driving;
using Tsubasa.Core.Findings;
using Tsubasa.Core.Ground;
using Tsubasa.Core.Groups;
using Tsubasa.Core.Kingposts;
using Tsubasa.Core.Localisation;
using Tsubasa.Core.Optimisation;
using Tsubasa.Core.Sites;

namespace Tsubasa.Core.Tests;

/// <summary>Impossible numbers give findings and no exception, and whatever does not fail has a finite answer.</summary>
public class WildInputTests
{
    private static readonly double[] Wild = [double.NaN, double.PositiveInfinity, double.NegativeInfinity, -1, 0, 1e-9, 1e12];

    private readonly Random _random = new(9);
    private int _oneIn;

    [Fact]
    public void Caps() => Try(trials: 500, oneIn: 80, () =>
    {
        var load = new CapLoad("G", "dead") { Force = new(Or(50), Or(0), Or(-2000)), Moment = new(Or(90), Or(0), Or(0)) };
        var result = CapAnalyser.Analyse(AnySite(), [load with { At = (Or(1), null, Or(1)) }], new() { SwayLimit = Or(0.02) });
        var cap = result.Groups[0];
        return Judged(
            [.. result.Findings, .. cap.Cases[0].Findings, .. cap.Piles.SelectMany(pile => pile.Findings)],
            [cap.Cases[0].Movement?.Shift.Length, .. cap.Piles.Select(pile => pile.Utilisation)]);
    });

    [Fact]
    public void The_lightest_pile() => Try(trials: 300, oneIn: 80, () =>
    {
        var options = new OptimiseOptions
        {
            LengthStep = Or(2),
            Diameter = Or(0.6),
            ToeLevel = _random.Next(2) == 0 ? Or(-24) : null,
            Keep = (Kept)_random.Next(64) & ~Kept.Wall,
            Prices = new(Or(1), Or(1.2), Or(2)),
        };
        var result = PileOptimiser.Optimise(AnySite(), options);
        return Judged(
            [.. result.Findings, .. result.Design.Findings, .. result.Design.Piles.SelectMany(pile => pile.Findings)],
            [result.MassKg, .. result.Design.Piles.Select(pile => pile.Utilisation)]);
    });

    [Fact]
    public void Groups() => Try(trials: 400, oneIn: 80, () =>
    {
        var options = new GroupOptions
        {
            Elastic = _random.Next(2) == 0,
            Interaction = (InteractionModel)_random.Next(2),
            YieldDisplacementMm = Or(5),
            SegmentLength = Or(3),
        };
        var result = new GroupAnalysis(AnySite(), [new(Or(2000), Or(50), Or(0))], options)
            .CompareAsBuilt([new("P0") { Length = Or(23), X = Or(0.1) }]);
        return Judged(
            [.. result.Findings, .. result.Groups.SelectMany(group => group.Findings)],
            [result.Groups.SingleOrDefault()?.Settlement]);
    });

    [Fact]
    public void Kingposts() => Try(trials: 1500, oneIn: 15, () =>
    {
        var post = new Kingpost
        {
            Mark = "K",
            Section = "H400x400x13x21",
            Concrete = "B30",
            Steel = "S355",
            Load = Or(3000),
            ConcreteModulus = Or(30e6),
            UnbracedLength = Or(4),
            PileDiameter = Or(1.2),
            CageDiameter = Or(1),
            PileLength = Or(30),
            Embedment = Or(3),
        };
        var settings = new KingpostSettings { StudPrice = Or(9000), SteelPricePerTonne = Or(2e7), PlumbRatio = Or(300) };
        var design = KingpostDesigner.Design([post], settings).Posts[0];
        return Judged(design.Findings, [design.Utilisation, design.Adopted?.EmbedmentMm, design.Adopted?.Cost]);
    });

    [Fact]
    public void Driving() => Try(trials: 150, oneIn: 30, () =>
    {
        var segment = new PileSegment(Or(8), new(Core.Driving.SectionShape.Square, Or(0.4))) { Prestress = Or(7000) };
        var hammer = new Hammer(Or(5), Or(0.3), new() { Stiffness = Or(1e5) }) { Efficiency = Or(0.8), HelmetTonnes = Or(0) };
        var result = DrivingAnalysis.Run(new([segment], new(Or(35e6)) { Strength = Or(60_000) }, hammer)
        {
            Borehole = AnyLog(),
            ToeDepth = Or(7),
            Batter = Or(0),
            PreboredDepth = Or(1),
            Settings = new() { DepthStep = Or(4) },
        });
        return Judged(result.Findings, [result.Steps.Max(step => (double?)step.Compression.Stress)]);
    });

    /// <summary>Whether the case passed.</summary>
    private static bool Judged(IReadOnlyList<Finding> findings, double?[] answers)
    {
        Assert.All(findings, finding => Assert.NotEmpty(finding.Describe(Language.Vietnamese)));
        Assert.True(findings.HasError() || answers.All(answer => double.IsFinite(answer ?? double.NaN)));
        return !findings.HasError();
    }

    private void Try(int trials, int oneIn, Func<bool> passes)
    {
        _oneIn = oneIn;
        Assert.InRange(Enumerable.Range(0, trials).Count(_ => passes()), trials / 5, trials * 4 / 5);
    }

    private double Or(double usual) => _random.Next(_oneIn) == 0 ? Wild[_random.Next(Wild.Length)] : usual;

    private Site AnySite() => Make.Site(
        Enumerable.Range(0, 3).Select(i => Make.Pile with
        {
            Mark = $"P{i}",
            Group = "G",
            Head = new(Or(3 * (i % 2)), Or(3 * (i / 2)), Or(0)),
            Length = Or(22),
            Diameter = Or(0.6),
            Wall = Or(0.012),
            WingDiameter = Or(0.9),
            Batter = Or(0),
            Azimuth = Or(0),
            NeutralDepth = Or(1),
            Loads = new() { Compression = Or(700) },
        }),
        AnyLog());

    private Borehole AnyLog() =>
        Make.Log(
            Make.Clay with { N = Or(4), Bottom = Or(10), Cohesion = Or(30), SeismicReduction = Or(1) },
            Make.Sand with { N = Or(15), Modulus = Or(4e4), PoissonRatio = Or(0.3) },
            Make.Bearing with { N = Or(40), FrictionAngle = Or(40), UnitWeight = Or(20) }) with
        { GroundLevel = Or(0), WaterDepth = Or(2), X = Or(0) };
}
