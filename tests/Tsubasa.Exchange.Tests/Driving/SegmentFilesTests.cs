using Tsubasa.Core.Driving;
using Tsubasa.Exchange.Driving;

namespace Tsubasa.Exchange.Tests.Driving;

public sealed class SegmentFilesTests : IDisposable
{
    private static readonly PileSegment Usual = new(30, new(SectionShape.Round, 0.6, 0.1)) { Prestress = 4000 };

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("length_m,width_mm,shape,wall_mm,strands,joint\n1.5,400,square,0,8,\n28.5,,,,,attached\n")]
    [InlineData("Cọc C1\n\nChiều dài (m);Bề rộng (mm);Tiết diện;Wall;Số cáp;Mối nối\n1,5;400;Vuông;0;8;\n28,5;;;;;Liền\n")]
    public void A_blank_cell_takes_the_usual_value(string text)
    {
        var read = SegmentFiles.Read(_folder.Write("segments.csv", text), Usual);

        Assert.Equal(
            [new(1.5, new(SectionShape.Square, 0.4)) { Strands = 8 }, Usual with { Length = 28.5, IsAttached = true }],
            read.Items.Select(segment => segment with { Source = null }));
    }

    [Theory]
    [InlineData("12,4.5", "not-whole")]
    [InlineData(",4", "cell-empty")]
    [InlineData("twelve,4", "not-a-number")]
    public void A_bad_row_is_refused_at_its_line(string row, string code)
    {
        var read = SegmentFiles.Read(_folder.Write("segments.csv", $"length_m,strands\n12,8\n{row}\n"), Usual);

        var refusal = Assert.Single(read.Findings, finding => finding.RefusesInput);
        Assert.Equal(code, refusal.Code);
        Assert.EndsWith("segments.csv:3", refusal.Source, StringComparison.Ordinal);
    }
}
