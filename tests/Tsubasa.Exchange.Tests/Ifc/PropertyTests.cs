using Tsubasa.Core.Piles;

namespace Tsubasa.Exchange.Tests.Ifc;

public class PropertyTests
{
    [Fact]
    public void An_elements_properties_stand_before_its_types()
    {
        var m = new Model();
        var element = m.Pile(m.Shaft());
        var shared = m.Set(
            "Dimensions",
            ("WallThickness", "IFCPOSITIVELENGTHMEASURE(9.)"),
            ("Wing Ratio", "IFCREAL(1.5)"),
            ("Mác thép", "IFCLABEL('SPP490')"));
        m.Relate("IFCRELDEFINESBYTYPE", $"({element})", m.Rooted("IFCPILETYPE", $"'T',$,$,({shared}),$,$,$,.DRIVEN."));
        m.Give(
            element,
            ("Mark", "IFCLABEL('C-12')"),
            ("板厚", "IFCLENGTHMEASURE(12.)"),
            ("Working Load", "IFCFORCEMEASURE(1200.)"),
            ("Uplift (tf)", "IFCREAL(10.)"),
            ("Seismic load", "IFCTEXT('1,8 MN')"),
            ("Borehole", "IFCINTEGER(3)"),
            ("Length", "IFCLENGTHMEASURE(1.)"));

        var pile = m.Single();

        Assert.Equal(("C-12", PileKind.Tsubasa, 0.012, SteelGrade.SPP490), (pile.Mark, pile.Kind, pile.Wall, pile.Grade));
        Assert.Equal(
            (1200, 1800, "3", 20),
            (pile.Loads.Compression, pile.Loads.SeismicCompression, pile.BoreholeId, pile.Length));
        Near.Equal(0.9, pile.WingDiameter);
        Near.Equal(98.0665, pile.Loads.Uplift);
    }

    [Fact]
    public void A_propertys_own_unit_stands_before_the_projects()
    {
        var m = new Model();
        var load = m.Add(
            $"IFCPROPERTYSINGLEVALUE('Load',$,IFCFORCEMEASURE(750000.),{m.Add("IFCSIUNIT(*,.FORCEUNIT.,$,.NEWTON.)")})");
        m.Relate("IFCRELDEFINESBYPROPERTIES", $"({m.Pile(m.Shaft())})", m.Rooted("IFCPROPERTYSET", $"'Loads',$,({load})"));

        Assert.Equal(750, m.Single().Loads.Compression);
    }

    [Fact]
    public void A_concrete_piles_grade_and_an_unfilled_wing_are_left_alone()
    {
        var m = new Model();
        m.Give(m.Pile(m.Shaft()), ("Grade", "IFCLABEL('C30/37')"), ("杭種", "IFCLABEL('PHC')"), ("Dw", "IFCLENGTHMEASURE(0.)"));

        Assert.Equal(PileKind.Round, m.Single().Kind);
    }

    [Fact]
    public void A_load_that_nobody_filled_in_is_not_checked_as_zero()
    {
        var m = new Model();
        m.Give(m.Pile(m.Shaft()), ("Load", "IFCFORCEMEASURE(0.)"), ("Uplift", "IFCLABEL('0 kN')"));

        Assert.Equal(new PileLoads { Uplift = 0 }, m.Single().Loads);
    }

    [Theory]
    [InlineData("Load", "IFCLABEL('heavy')", "not-a-number")]
    [InlineData("Load", "IFCLABEL('1.200 kN')", "number-ambiguous")]
    [InlineData("Load", "IFCLENGTHMEASURE(5.)", "ifc-pile-fault")]
    [InlineData("Uplift load", "IFCFORCEMEASURE(5.)", "ifc-property-conflict")]
    [InlineData("Wall", "IFCLENGTHMEASURE(14.)", "ifc-size-differs")]
    public void A_doubtful_property_is_reported_and_the_pile_keeps_its_place(string name, string value, string code)
    {
        var m = new Model();
        m.Give(m.Pile(m.Extrude(m.Pipe(600, 12), 9000)), ("Uplift", "IFCFORCEMEASURE(7.)"), (name, value));

        Assert.Equal(9, m.Single(code).Length);
    }

    [Fact]
    public void A_bare_number_is_read_in_its_columns_unit_with_a_warning()
    {
        var m = new Model();
        m.Give(m.Pile(m.Shaft()), ("Load", "IFCREAL(900.)"));

        Assert.Equal(900, m.Single().Loads.Compression);
        Assert.Equal("ifc-property-unit-assumed", Assert.Single(m.Read().Findings).Code);
    }
}
