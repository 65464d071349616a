using System.Text.RegularExpressions;
using Tsubasa.Core.Findings;
using Tsubasa.Core.Ground;

namespace Tsubasa.Exchange.Tests;

public sealed class WorkbookReadingTests : IDisposable
{
    private readonly Books _books = new();

    public void Dispose() => _books.Dispose();

    [Fact]
    public void The_table_is_found_behind_a_cover_sheet_and_a_title_and_stored_numbers_are_never_ambiguous()
    {
        _books.Sheet("Cover", "Riverside,Rev 2");
        var sheet = _books.Piles();
        sheet.Cell("B3").Value = "5,5";
        sheet.Row(1).InsertRowsAbove(2);
        sheet.Range("A1:F1").Merge().Value = "Pile schedule";

        var read = PileFiles.Read(_books.Save());

        Assert.Equal(
            [(1.234, "site.xlsx#Piles:4"), (5.5, "site.xlsx#Piles:5")],
            read.Items.Select(e => (e.Pile!.Head.X, e.Source)));
        Assert.Empty(read.Findings);
    }

    [Fact]
    public void Of_two_pile_sheets_one_must_be_named_or_hidden()
    {
        _books.Piles("Rev 1");
        _books.Piles("Rev 2").Cell("A2").Value = "Q1";

        Assert.Equal("sheet-ambiguous", Assert.Throws<InputException>(() => PileFiles.Read(_books.Save())).Finding.Code);
        Assert.Equal("sheet-missing", Assert.Throws<InputException>(() => PileFiles.Read(_books.Path + "#Rev 3")).Finding.Code);
        Assert.Equal("Q1", PileFiles.Read(_books.Path + "#rev 2").Items[0].Mark);
        _books.Book.Worksheet(1).Hide();
        Assert.Equal("Q1", PileFiles.Read(_books.Save()).Items[0].Mark);
    }

    [Fact]
    public void One_workbook_may_hold_the_whole_site()
    {
        _books.Sheet("Piles", Read.PileHeader + ",borehole,load_kn", ["P1", 1, 2, 0, 20, 600, "BH1", 1]);
        _books.Sheet("SPT", "borehole,depth_m,n", ["BH1", 3, 7], [null, 8, "50/12cm"]);
        _books.Sheet("Logs", "borehole,ground_level_m,top_m,bottom_m,soil", ["BH1", 2, 0, 5, "clay"], [null, null, 5, 9, "till"]);
        _books.Sheet("Soils", "description,soil", ["till", "gravel"]);
        _books.Sheet("Loads", "mark,load_kn", ["P1", 800]);

        var log = Assert.Single(BoreholeFiles.Read([_books.Save()]).Items);

        Assert.Equal([7, 125], log.Tests.Select(test => test.N));
        Assert.Equal((null, SoilClass.Gravel), (log.X, log.Layers[1].Soil));
        Assert.Equal(800, LoadFiles.Read(_books.Path).Items[0].Loads.Compression);
        Assert.Equal("P1", PileFiles.Read(_books.Path).Items[0].Mark);
    }

    [Fact]
    public void Merged_cells_hold_for_each_row_and_give_a_unit_to_the_headings_under_them()
    {
        var sheet = _books.Sheet(
            "Logs",
            "Borehole,Ground level (m),Depth (ft),,Soil,c (kPa)",
            [null, null, "From", "To"],
            ["BH1", 2, 0, 10, "clay", 30],
            [null, null, 10, 20]);
        "A1:A2 B1:B2 C1:D1 E1:E2 F1:F2 E3:E4 F3:F4".Split(' ').ToList().ForEach(range => sheet.Range(range).Merge());

        var layer = BoreholeFiles.Read([_books.Save()]).Items[0].Layers[1];

        Assert.Equal((6.096, SoilClass.Clay, 30), (Math.Round(layer.Bottom, 9), layer.Soil, layer.Cohesion));
    }

    [Fact]
    public void Hidden_rows_count_and_formats_give_marks_and_units()
    {
        var sheet = _books.Piles();
        sheet.Row(3).Hide();
        sheet.Cell("A3").SetValue(7).Style.NumberFormat.Format = "\"P-\"000";
        sheet.Cell("F3").SetValue(0.8).Style.NumberFormat.Format = "0.0\\ \"m\"";

        var read = PileFiles.Read(_books.Save());

        Assert.Equal(("P-007", 0.8), (read.Items[1].Mark, read.Items[1].Pile!.Diameter));
        Assert.Equal(("rows-hidden", Severity.Warning), (Assert.Single(read.Findings).Code, read.Findings[0].Severity));
    }

    [Theory]
    [InlineData("0 \"ton\"", "900 ton")]
    [InlineData("0\\ \"mm\"", "900 mm")]
    [InlineData("0.000%", "900 %")]
    public void A_format_that_shows_another_unit_is_refused_as_its_text_would_be(string format, string shown)
    {
        _books.Piles().Cell("G2").Style.NumberFormat.Format = format;

        var entry = PileFiles.Read(_books.Save()).Items[0];

        Assert.Null(entry.Pile!.Loads.Compression);
        Assert.Contains($"\"{shown}\", which is not a number in a unit", Assert.Single(entry.Findings).ToString());
    }

    [Theory]
    [InlineData("""><x:f>400+550</x:f><x:v>950</x:v>""", 950, null)]
    [InlineData(""" t="str"><x:f>IF(1,"")</x:f><x:v></x:v>""", null, null)]
    [InlineData(""" t="inlineStr"><x:is><x:t>9</x:t><x:r><x:t>50</x:t></x:r><x:rPh><x:t>1</x:t></x:rPh></x:is>""", 950, null)]
    [InlineData("""><x:f>400+550</x:f><x:v/>""", null, "no saved result")]
    [InlineData(""" t="e"><x:f>Z9</x:f><x:v>#REF!</x:v>""", null, "\"#REF!\": the cell holds an error")]
    [InlineData(""" t="b"><x:v>1</x:v>""", null, "\"TRUE\"")]
    public void A_formula_gives_its_saved_result_or_a_refusal(string cell, int? load, string? refusal)
    {
        _books.Piles();

        var path = _books.SaveEdited(Books.FirstSheet, xml => Regex.Replace(xml, "(?<=r=\"G2\").*?(?=</x:c>)", cell));

        var entry = PileFiles.Read(path).Items[0];
        Assert.Equal((load, refusal is null ? 0 : 1), (entry.Pile!.Loads.Compression, entry.Findings.Count));
        Assert.All(entry.Findings, finding => Assert.Contains(refusal!, finding.ToString()));
    }

    [Fact]
    public void The_zero_that_stands_for_an_uncalculated_formula_is_not_a_load()
    {
        _books.Piles();
        _books.Book.FullCalculationOnLoad = true;

        var path = _books.SaveEdited(Books.FirstSheet, xml => xml.Replace("<x:v>900</x:v>", "<x:f>400+550</x:f><x:v>0</x:v>"));

        Assert.Contains("no saved result", Assert.Single(PileFiles.Read(path).Items[0].Findings).ToString());
    }

    [Fact]
    public void A_mark_that_became_a_date_and_a_load_merged_across_columns_are_refused()
    {
        var sheet = _books.Piles();
        sheet.Cell("A3").Value = new DateTime(2026, 1, 2);
        sheet.Range("G2:H2").Merge();

        var findings = PileFiles.Read(_books.Save()).Items.Select(entry => Assert.Single(entry.Findings)).ToList();

        Assert.Contains("G2:H2 are merged", findings[0].ToString());
        Assert.StartsWith("site.xlsx#Piles:3: mark is \"2026-01-02\": the cell holds a date", findings[1].ToString());
        Assert.All(findings, finding => Assert.True(finding.RefusesInput));
    }

    [Theory]
    [InlineData(18598, "mmm\\-yy")]
    [InlineData(18598, "yyyy\"年\"m\"月\"")]
    [InlineData(50 / 12.0, "# ??/??")]
    public void A_refusal_that_became_a_date_or_a_fraction_is_never_an_n(double stored, string format)
    {
        _books
            .Sheet("Logs", "borehole,ground_level_m,top_m,bottom_m,soil,n", ["BH1", 2, 0, 5, "sand", stored])
            .Cell("F2")
            .Style.NumberFormat.Format = format;

        var log = BoreholeFiles.Read([_books.Save()]).Items[0];

        Assert.Equal((null, "cell-unusable"), (log.Layers[0].N, Assert.Single(log.Findings).Code));
    }
}
