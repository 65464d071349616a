using Tsubasa.Core.Design;
using Tsubasa.Core.Findings;
using Tsubasa.Core.Ground;
using Tsubasa.Core.Piles;
using Tsubasa.Core.Sites;

namespace Tsubasa.Core.Tests;

/// <summary>A plain pile on a plain log, for tests to vary.</summary>
internal static class Make
{
    /// <summary>600 × 12 with a 900 mm wing, from the ground to 22 m.</summary>
    public static Pile Pile { get; } =
        new() { Mark = "P1", Head = new(0, 0, 0), Length = 22, Diameter = 0.6, Wall = 0.012, WingDiameter = 0.9 };

    public static SoilLayer Clay { get; } = new(0, 10, SoilClass.Clay) { N = 4, UnitWeight = 16 };

    public static SoilLayer Sand { get; } = new(10, 20, SoilClass.Sand) { N = 15, UnitWeight = 18 };

    public static SoilLayer Bearing { get; } =
        new(20, 40, SoilClass.Sand) { N = 40, UnitWeight = 20, FrictionAngle = 40 };

    public static Borehole Log(params SoilLayer[] layers) =>
        new()
        {
            Id = "BH1",
            X = 0,
            Y = 0,
            GroundLevel = 0,
            WaterDepth = 2,
            Layers = layers.Length == 0 ? [Clay, Sand, Bearing] : layers,
        };

    public static Site Site(IEnumerable<Pile> piles, params Borehole[] logs) => new([.. piles.Select(PileEntry.Of)], logs);

    public static PileDesign Designed(Pile? pile = null, Borehole? log = null, DesignSettings? settings = null) =>
        SiteDesigner.Design(Site([pile ?? Pile], log ?? Log()) with { Settings = settings ?? DesignSettings.Default }).Piles[0];

    public static double Between(this Random random, double least, double most) => least + random.NextDouble() * (most - least);

    public static double? Field(this PileDesign design, string key) =>
        DesignFields.All.Single(f => f.Key == key).NumberOf(design);

    /// <summary>Asserts that the finding is there and can be put into both languages.</summary>
    public static Finding Has(this IEnumerable<Finding> findings, string code, Severity severity)
    {
        Assert.Contains((code, severity), findings.Select(f => (f.Code, f.Severity)));
        var finding = findings.First(f => f.Code == code);
        Assert.NotEqual(finding.Describe(Localisation.Language.English), finding.Describe(Localisation.Language.Vietnamese));
        return finding;
    }

    public static void Lacks(this IEnumerable<Finding> findings, string code) =>
        Assert.DoesNotContain(code, findings.Select(f => f.Code));
}
