using Tsubasa.Exchange.Groups;

namespace Tsubasa.Exchange.Tests.Groups;

public sealed class GroupFilesTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Loads_are_read_in_any_unit_and_a_blank_moment_is_reported()
    {
        var read = GroupFiles.ReadLoads(_folder.Write("loads.csv", "Group;V (MN);Mx (kN·m);My (kN·m)\nA1;1,5;-20,5;\n"));

        var load = Assert.Single(read.Items);
        Assert.Equal(("A1", 1500, -20.5, 0), (load.Group, load.Vertical, load.MomentX, load.MomentY));
        Assert.Equal(("blank-as-zero", false), (Assert.Single(read.Findings).Code, read.Findings[0].RefusesInput));
    }

    [Fact]
    public void A_faulty_row_is_refused_with_its_line()
    {
        var read = GroupFiles.ReadAsBuilt(
            _folder.Write("built.csv", "mark,length_m,toe_level_m\nP1,8,\nP2,,-7\nP3,,\nP4,8,-8\nP5,short,\n"));

        Assert.Equal([("P1", 8, null), ("P2", null, -7)], read.Items.Select(pile => (pile.Mark, pile.Length, pile.ToeLevel)));
        Assert.Equal(
            [("as-built-row-empty", '4'), ("as-built-length-twice", '5'), ("not-a-number", '6')],
            read.Findings.Where(finding => finding.RefusesInput).Select(finding => (finding.Code, finding.Source[^1])));
    }
}
