using Tsubasa.Core.Kingposts;
using Tsubasa.Exchange.Kingposts;

namespace Tsubasa.Exchange.Tests.Kingposts;

public sealed class KingpostFilesTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_vietnamese_table_is_read_in_its_own_units()
    {
        var path = _folder.Write("posts.csv", """
            Ký hiệu;Tiết diện;Lực dọc (tấn);Bê tông;Đường kính cọc (m);Phương án
            K1;CHS406,4x12;500,5;B30;1,2;Eurocode 4
            """);

        var post = Assert.Single(KingpostFiles.Read(path).Items);

        Assert.Equal(("K1", "CHS406,4x12", 1.2, EmbedmentMethod.Ec4), (post.Mark, post.Section, post.PileDiameter, post.Method));
        Near.Equal(500.5 * 9.80665, post.Load);
    }

    [Fact]
    public void Blank_cells_take_the_usual_values_and_bad_ones_refuse_their_row()
    {
        var path = _folder.Write("posts.csv", """
            mark,section,load_kn,concrete,studs_per_row
            K1,HEB300,1000,,
            K2,HEB300,1000,B40,6.5
            K3,HEB300,,B40,8
            """);

        var posts = KingpostFiles.Read(path, new Kingpost { Mark = "", Concrete = "B30", StudsPerRow = 4 }).Items;

        Assert.Equal(["B30", "B40", "B40"], posts.Select(post => post.Concrete));
        Assert.Equal(4, posts[0].StudsPerRow);
        Assert.Equal([null, "not-whole", "cell-empty"], posts.Select(post => post.Findings.SingleOrDefault()?.Code));
    }
}
