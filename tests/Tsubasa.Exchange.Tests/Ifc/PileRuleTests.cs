namespace Tsubasa.Exchange.Tests.Ifc;

public class PileRuleTests
{
    [Theory]
    [InlineData("IFCPILE", "A7", true)]
    [InlineData("IFCSLAB", "M_Pile-Steel Pipe:600mm:31337", true)]
    [InlineData("IFCBEAM", "PILE", true)]
    [InlineData("IFCFOOTING", "BoredPile600", true)]
    [InlineData("IFCCOLUMN", "Cọc khoan nhồi, chiều dài cọc 20 m", true)]
    [InlineData("IFCMEMBER", "COC_D600", true)]
    [InlineData("IFCBUILDINGELEMENTPROXY", @"\X2\92FC7BA1676D\X0\", true)]
    [InlineData("IFCCOLUMN", "C1", false)]
    [InlineData("IFCCOLUMN", "Compiled column", false)]
    [InlineData("IFCCOLUMN", "Column on pile cap", false)]
    [InlineData("IFCCOLUMN", "Cột trên đài cọc", false)]
    [InlineData("IFCPILE", "Sheet pile", false)]
    [InlineData("IFCPILE", "CỌC CỪ Larsen", false)]
    [InlineData("IFCPILE", "Co\u0323c va\u0301n", false)]
    [InlineData("IFCPILE", "COC_VAN_THEP", false)]
    [InlineData("IFCPILE", "Cọc cũ", true)]
    [InlineData("IFCPILE", "Cọc vặn D600", true)]
    [InlineData("IFCWALL", "Pile", false)]
    public void A_shaft_is_a_pile_by_its_class_or_its_name(string type, string name, bool isPile)
    {
        var m = new Model();
        m.Pile(m.Shaft());
        m.Element(type, name, m.Place(m.Frame(9000)), m.Shaft());

        Assert.Equal(isPile ? 2 : 1, m.Read().Items.Count(entry => entry.Pile is not null));
    }

    [Theory]
    [InlineData("IFCPILE", "M_Pile Cap-4 Pile", "ifc-caps-left-out")]
    [InlineData("IFCSLAB", "Đài cọc M1", "ifc-caps-left-out")]
    [InlineData("IFCFOOTING", "杭フーチング", "ifc-caps-left-out")]
    [InlineData("IFCSLAB", "Foundation on 4 piles", "ifc-elements-left-out")]
    public void A_cap_is_never_a_pile(string type, string name, string code)
    {
        var m = new Model();
        m.Pile(m.Shaft());
        m.Element(type, name, m.Place(m.Frame()), m.Extrude(m.Rectangle(1200, 1200), 1500));

        var result = m.Read(new() { Include = [name] });

        Assert.Equal("P1", Assert.Single(result.Items).Mark);
        Assert.Equal(code, Assert.Single(result.Findings).Code);
    }

    [Fact]
    public void Piles_nested_in_a_caps_body_are_found_without_the_cap_or_its_load()
    {
        var m = new Model();
        var (slab, column) = (
            m.Extrude(m.Rectangle(3000, 1200), 900, m.Frame(z: 800)),
            m.Extrude(m.Circle(400), 3000, m.Frame(z: 3800)));
        m.Give(
            m.Element("IFCSLAB", "Pile Cap-2 Pile", m.Place(m.Frame()), slab, column, m.Shaft(-900), m.Shaft(900)),
            ("Mark", "IFCLABEL('F1')"),
            ("Load", "IFCFORCEMEASURE(4000.)"));

        var piles = m.Read().Items.Select(entry => entry.Pile!).ToList();

        Assert.Equal([("F1/1", -0.9, 20.0), ("F1/2", 0.9, 20.0)], piles.Select(pile => (pile.Mark, pile.Head.X, pile.Length)));
        Assert.All(piles, pile => Assert.Equal(("F1", null), (pile.Group, pile.Loads.Compression)));
    }

    [Fact]
    public void The_user_adds_and_leaves_out_by_name_or_type()
    {
        var m = new Model();
        m.Element("IFCPILE", "Test pile", m.Place(m.Frame()), m.Shaft());
        m.Element("IFCFLOWSEGMENT", "Bohrpfahl 1", m.Place(m.Frame()), m.Shaft());
        var typed = m.Element("IFCCOLUMN", "B2", m.Place(m.Frame()), m.Shaft());
        m.Relate("IFCRELDEFINESBYTYPE", $"({typed})", m.Rooted("IFCCOLUMNTYPE", "'PFAHL 600',$,$,$,$,$,$,.NOTDEFINED."));

        Assert.Equal(["Bohrpfahl 1", "B2"], m.Read(new() { Include = ["pfahl"], Exclude = ["TEST"] }).Items.Select(e => e.Mark));
        Assert.Equal("ifc-no-piles", Assert.Throws<InputException>(() => m.Read(new() { Exclude = ["test"] })).Finding.Code);
    }

    [Fact]
    public void A_pile_made_of_parts_is_one_pile()
    {
        var m = new Model();
        var parts = Model.List(
            m.Element("IFCPILE", "Upper", m.Place(m.Frame()), m.Extrude(m.Pipe(600, 14), 8000)),
            m.Element("IFCPILE", "Lower", m.Place(m.Frame(z: -8000)), m.Extrude(m.Pipe(600, 9), 12_000)),
            m.Element("IFCPLATE", "Wing", m.Place(m.Frame(z: -20_000)), m.Extrude(m.Circle(900), 30)));
        m.Relate("IFCRELAGGREGATES", m.Pile(), parts);

        var pile = m.Single();

        Assert.Equal(("P1", 20, 0.009, 0.9), (pile.Mark, pile.Length, pile.Wall, pile.WingDiameter));
    }

    [Fact]
    public void The_piles_of_a_group_keep_their_own_names_and_ids()
    {
        var m = new Model();
        string[] piles =
        [
            m.Element("IFCPILE", "A", m.Place(m.Frame()), m.Shaft()),
            m.Element("IFCPILE", "B", m.Place(m.Frame(3000)), m.Shaft()),
        ];
        m.Relate("IFCRELAGGREGATES", m.Element("IFCELEMENTASSEMBLY", "Pile group", m.Place(m.Frame())), Model.List(piles));

        Assert.Equal(["A", "B"], m.Read().Items.Select(entry => entry.Mark));
        Assert.Equal(piles.Select(id => id[1..].PadLeft(22, '0')), m.Read().Items.Select(entry => entry.IfcGuid));
    }

    [Fact]
    public void Repeated_names_become_unique_marks()
    {
        var m = new Model();
        var (first, second) = (m.Pile(m.Shaft()), m.Pile(m.Shaft(3000)));

        Assert.Equal([$"P1 ({first})", $"P1 ({second})"], m.Read().Items.Select(entry => entry.Mark));
    }
}
