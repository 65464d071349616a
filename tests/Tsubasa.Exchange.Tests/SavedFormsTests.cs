using System.Text;
using Tsubasa.Core.Piles;

namespace Tsubasa.Exchange.Tests;

public class SavedFormsTests
{
    [Theory]
    [InlineData("MARK;X_M;Y_M;Head Level (m);Length [m];Diameter (mm)\r\nP1;1,5;2;0;20;1200\r\n")]
    [InlineData("sep=;\nmark;x_m;y_m;head_level_m;length_m;diameter_mm\nP1;1,5;2;0;20,000;1.200")]
    [InlineData("Piles, block A\n\n" + Read.PileHeader + "\r,,,,,\r P1 , 1.5 ,2,0,20,\"1,200\",\r")]
    [InlineData(
        "Ký hiệu\tTọa độ X (mm)\tTọa độ Y (m)\tCao độ đầu cọc (m)\tChiều dài (m)\tĐường kính (m)\nP1\t1 500\t2\t0\t20\t1,2")]
    [InlineData(Read.PileHeader + "\n,-,-,-,-,-\nP1,1.5,2,0,20,1200")]
    [InlineData("杭番号,X座標（m）,Y座標（m）,杭頭標高（m）,杭長（m）,杭径（mm）\nP1,１．５,2,0,20,1200")]
    [InlineData("mark (*),x (*),y (-),head level,length,diameter\n,m,m,m,cm,m\nP1,1.5,2,0,2000,1.2")]
    public void A_table_as_people_save_it_reads_like_a_clean_one(string text)
    {
        var read = Read.Piles(text);

        Assert.Equal(
            new Pile { Mark = "P1", Head = new(1.5, 2, 0), Length = 20, Diameter = 1.2 },
            Assert.Single(read.Items).Pile);
        Assert.Empty(read.Findings);
    }

    [Fact]
    public void A_Revit_schedule_is_read_and_its_headings_and_totals_are_reported()
    {
        const string Schedule =
            "\"Pile Schedule\"\t\"\"\nMark\tX\tY\tHead Level\tLength\tDiameter\nCap A\t\t\t\t\t\n"
            + "P1\t1500 mm\t2 m\t0 mm\t100 ft\t600 mm\nCap A: 1\t\t\t\t100 ft\t\nGrand total: 1\t\t\t\t100 ft\t\n";

        var read = Read.Piles([.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Schedule)]);

        var pile = Assert.Single(read.Items).Pile;
        Assert.Equal((1.5, 0.6), (pile.Head.X, pile.Diameter));
        Assert.Equal(30.48, pile.Length, 9);
        Assert.Equal(["row-skipped", "row-skipped", "row-skipped"], read.Findings.Select(finding => finding.Code));
    }

    [Theory]
    [InlineData(65001, "Cọc 1", false)]
    [InlineData(1200, "Cọc 1", false)]
    [InlineData(1201, "Cọc 1", false)]
    [InlineData(932, "基礎杭1", true)]
    [InlineData(1258, "Co\u0323c 1", true)]
    [InlineData(1252, "Pieu été", true)]
    public void Marks_survive_each_encoding_and_a_guess_is_reported(int codePage, string mark, bool isGuessed)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);

        var read = Read.Piles(encoding.GetBytes($"{Read.PileHeader}\n{mark},1,2,0,20,600"));

        Assert.Equal(mark.Normalize(), read.Items[0].Mark);
        Assert.Equal(isGuessed, read.Findings.Any(finding => finding.Code == "encoding-assumed"));
    }

    [Theory]
    [InlineData("P1;1;2;0;20;1,200")]
    [InlineData("P1;1;2;0;20;1.200")]
    [InlineData("P1;1.5;2,5;0;20;1,200")]
    public void A_mark_that_could_group_thousands_is_not_guessed(string row) =>
        Assert.Equal(
            "number-ambiguous",
            Assert.Single(Read.Piles($"{Read.PileHeader.Replace(',', ';')}\n{row}").Items[0].Findings).Code);

    [Theory]
    [InlineData("10' - 6\"", 126.0)]
    [InlineData("10'6\"", 126.0)]
    [InlineData("10′ 6 1/2″", 126.5)]
    [InlineData("10 ft 6 in", 126.0)]
    [InlineData("10'-6", 126.0)]
    [InlineData("-0' - 3/4\"", -0.75)]
    [InlineData("10'", 120.0)]
    [InlineData("24\"", 24.0)]
    [InlineData("11/16\"", 0.6875)]
    [InlineData("10' 14\"", null)]
    [InlineData("10'6", null)]
    [InlineData("61/2\"", null)]
    [InlineData("1/2", null)]
    public void Feet_and_inches_are_lengths_whatever_the_headers_unit(string cell, double? inches) =>
        Assert.Equal(inches * 0.0254, Read.Piles($"{Read.PileHeader}\nP1,{cell},2,0,20,600").Items[0].Pile?.Head.X);

    [Fact]
    public void A_no_break_space_in_a_mark_is_a_space() =>
        Assert.Equal("P 1", Read.Piles($"{Read.PileHeader}\nP\u00A01,1,2,0,20,600").Items[0].Mark);

    [Fact]
    public void A_unit_that_is_nowhere_stated_is_reported() =>
        Assert.Equal(
            "unit-assumed",
            Assert.Single(Read.Piles("mark,x,y_m,head_level_m,length_m,diameter_mm\nP1,1,2,0,20,600").Findings).Code);
}
