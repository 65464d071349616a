using Tsubasa.Core.Piles;

namespace Tsubasa.Exchange.Tests.Ifc;

public class PositionTests
{
    [SampleTheory]
    [InlineData("four_piles_feet.ifc", 4, 1.5 * 0.3048, 40 * 0.3048, 6 * 0.3048)]
    [InlineData("KIT-Bridge.ifc", 12, 0.5, 5, 1.2)]
    public void A_real_model_gives_its_facts(string name, int count, double diameter, double length, double leastDistance)
    {
        var piles = PileFiles.Read(Repository.Sample($"ifc/{name}")).Items.Select(entry => entry.Pile!).ToList();

        Assert.Equal(count, piles.Count);
        Assert.All(piles, pile => Near.Equal(diameter, pile.Diameter));
        Assert.All(piles, pile => Near.Equal(length, pile.Length));
        Near.Equal(leastDistance, piles.SelectMany((a, i) => piles.Take(i).Select(b => (a.Head - b.Head).Length)).Min());
    }

    [Fact]
    public void Placements_nest()
    {
        var m = new Model("IFC2X3");
        var site = m.Place(m.Frame(100_000, 200_000, 5000, xAxis: [0, 1, 0]));
        var storey = m.Place(m.Frame(10_000, 0, -3000, xAxis: [0, 1, 0]), site);
        m.Element("IFCPILE", "P1", m.Place(m.Frame(1000, 2000), storey), m.Shaft());

        Assert.Equal(new(99, 208, 2), m.Single().Head);
    }

    [Fact]
    public void A_unit_may_be_defined_by_another()
    {
        var m = new Model(lengthUnit: null);
        var inch = Unit("inch", 25.4, m.Add("IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)"));
        var foot = Unit("foot", 12, inch);
        m.Pile(m.Extrude(m.Circle(2), 50));

        var text = m.Text.Replace("IFCUNITASSIGNMENT((", $"IFCUNITASSIGNMENT(({foot},");
        var pile = Model.Read(System.Text.Encoding.UTF8.GetBytes(text)).Items.Single().Pile!;

        Assert.Equal((0.6096, 15.24), (pile.Diameter, pile.Length));
        Assert.Contains("LENGTHUNIT", Assert.Throws<InputException>(() => m.Read()).Message);

        string Unit(string name, double factor, string of) =>
            m.Add(
                $"IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'{name}',"
                    + $"{m.Add($"IFCMEASUREWITHUNIT(IFCREAL({Model.Real(factor)}),{of})")})");
    }

    [Theory]
    [InlineData("IFC4", "")]
    [InlineData("IFC4X3_ADD2", "$,")]
    public void A_grid_placement_is_at_the_crossing_of_its_offset_axes(string schema, string relativeTo)
    {
        var m = new Model(schema);
        var east = m.Add($"IFCGRIDAXIS('A',{m.Polyline([0, 4000], [9000, 4000])},.T.)");
        var south = m.Add($"IFCGRIDAXIS('1',{m.Polyline([6000, 0], [6000, 9000])},.F.)");
        m.Rooted("IFCGRID", $"$,$,$,{m.Place(m.Frame(100_000, 0, 1000))},$,({east}),({south}),$,$");
        var crossing = m.Add($"IFCVIRTUALGRIDINTERSECTION(({east},{south}),(500.,200.,-300.))");
        m.Element("IFCPILE", "P1", m.Add($"IFCGRIDPLACEMENT({relativeTo}{crossing},$)"), m.Shaft(x: 1000));

        Assert.Equal(new(107.2, 4.5, 0.7), m.Single().Head);
    }

    [Theory]
    [InlineData("$", "500000.,2000000.,10.", "0.001", false)]
    [InlineData("$", "500000000.,2000000000.,10000.", "$", true)]
    [InlineData("metre", "500000.,2000000.,10.", "0.001", false)]
    [InlineData("metre", "500000.,2000000.,10.", "$", false)]
    [InlineData("metre", "500000.,2000000.,10.", "1000.", true)]
    public void The_map_conversion_moves_and_turns_the_piles(string unit, string origin, string scale, bool warns)
    {
        var m = new Model();
        m.Element("IFCPILE", "P1", m.Place(m.Frame(5000, 0, -1000, axis: [-1, 0, 6], xAxis: [0, 1, 0])), m.Shaft());
        var system = m.Add(
            $"IFCPROJECTEDCRS('EPSG:3405',$,$,$,$,$,{(unit == "$" ? unit : m.Add("IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)"))})");
        m.Add($"IFCMAPCONVERSION({m.Context},{system},{origin},3.,4.,{scale})");

        var (entry, findings) = (m.Read().Items.Single(), m.Read().Findings);

        Assert.Equal(new(500_003, 2_000_004, 9), entry.Pile!.Head);
        Near.Equal(Math.Atan2(3, 4) * 180 / Math.PI, entry.Pile.Azimuth, 1e-7);
        Assert.Equal(new(500_000, 2_000_000, 10), entry.ModelFrame!.Value.Origin);
        Assert.Equal(0, (entry.ModelFrame.Value.XAxis - new Point3(0.6, 0.8, 0)).Length, 1e-12);
        Assert.Equal(warns ? 2 : 1, findings.Count);
    }

    [Fact]
    public void A_grid_scale_places_the_piles_but_keeps_their_spacing()
    {
        var m = new Model("IFC2X3");
        m.Pile(m.Shaft(x: 999_000));
        m.Pile(m.Shaft(x: 1_001_000));
        var set = m.Set(
            "ePSet_MapConversion",
            ("Eastings", "IFCLENGTHMEASURE(7000.)"),
            ("Northings", "IFCLENGTHMEASURE(0.)"),
            ("Scale", "IFCREAL(0.0009996)"));
        m.Relate("IFCRELDEFINESBYPROPERTIES", $"({m.Project})", set);

        Assert.Equal([7998.6, 8000.6], m.Read().Items.Select(entry => entry.Pile!.Head.X));
    }
}
