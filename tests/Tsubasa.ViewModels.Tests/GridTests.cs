using Tsubasa.Core.Caps;
using Tsubasa.Core.Driving;
using Tsubasa.Core.Kingposts;
using Tsubasa.Core.Piles;
using Tsubasa.Core.Spacing;
using Tsubasa.ViewModels.Tables;

namespace Tsubasa.ViewModels.Tests;

public sealed class GridTests
{
    private static readonly ResultField<Row>[] Columns =
    [
        new() { Key = "mark", Label = Label("Mark"), Quantity = Quantity.Text, TextOf = (row, _) => row.Mark },
        Fields<Row>.Verdict("status", row => row.Status),
        new() { Key = "l", Label = Label("Length"), Quantity = Quantity.Metres, Decimals = 2, NumberOf = row => row.Length },
    ];

    private static readonly Row[] Rows = [new("P10", "ok", 9.144), new("Cọc Đ1", "fail", null), new("P2", "warning", 30.48)];

    [Theory]
    [InlineData(0, 1, "Cọc Đ1,P2,P10")]
    [InlineData(1, 1, "Cọc Đ1,P2,P10")]
    [InlineData(2, 1, "P10,P2,Cọc Đ1")]
    [InlineData(2, 2, "P2,P10,Cọc Đ1")]
    public void Marks_sort_by_number_statuses_worst_first_and_empty_cells_last(int column, int clicks, string order)
    {
        var grid = new GridViewModel(ResultTable.Of(Columns, Rows), Metric);

        Enumerable.Range(0, clicks).ToList().ForEach(_ => grid.SortBy(grid.Columns[column]));

        Assert.Equal(order, string.Join(",", grid.Rows.Select(row => row[0])));
    }

    [Fact]
    public void Cells_are_in_the_projects_units_and_the_users_language_and_an_unknown_is_empty()
    {
        var grid = new GridViewModel(ResultTable.Of(Columns, Rows), InFeet with { Language = Language.Vietnamese });

        Assert.Equal(("Length\n(ft)", "30.00", ""), (grid.Columns[2].Heading, grid.Rows[0][2], grid.Rows[1][2]));
        Assert.Equal(("Không đạt", Status.Fail), (grid.Rows[1][1], grid.Rows[1].Statuses[1]));
    }

    [Fact]
    public void Every_verdict_of_every_check_is_worded_and_only_a_pass_is_green()
    {
        string[] verdicts =
            [.. Keywords<Status>(), .. Keywords<SpacingVerdict>(), .. Keywords<CheckState>(), .. Keywords<CheckResult>()];

        var rows = GridOf(Columns[1], verdicts).Rows;

        Assert.All(rows, row => Assert.True(row.Statuses[0] is not null && row[0] != ((Row)row.Result).Status));
        Assert.Equal(["Đạt"], rows.Where(row => row.Statuses[0] == Status.Ok).Select(row => row[0]).Distinct());
    }

    [Fact]
    public void Every_keyword_of_a_grid_is_worded_and_has_no_colour()
    {
        string[] keywords =
        [
            .. Keywords<PileKind>(), .. Keywords<PileEnd>(), .. Keywords<CapCheck>(), .. Keywords<EmbedmentMethod>(), "own_load",
        ];

        var rows = GridOf(Fields<Row>.Keyword("kind", row => row.Status), keywords).Rows;

        Assert.All(rows, row => Assert.True(row.Statuses[0] is null && row[0] != ((Row)row.Result).Status));
    }

    [Fact]
    public void Zero_has_no_sign() =>
        Assert.Equal("0.00", new GridViewModel(ResultTable.Of(Columns, [new Row("P1", "ok", -1e-9)]), Metric).Rows[0][2]);

    [Fact]
    public void A_search_ignores_accents_and_drops_a_selection_that_it_hides()
    {
        var grid = new GridViewModel(ResultTable.Of(Columns, Rows), Metric);
        grid.Selected = grid.Rows[0];

        grid.Search = "d1 COC";

        Assert.Equal(("Cọc Đ1", "1 of 3", null), (Assert.Single(grid.Rows)[0], grid.Count, grid.Selected));
    }

    private static IEnumerable<string> Keywords<T>()
        where T : struct, Enum => Enum.GetValues<T>().Select(value => value.ToKeyword());

    private static GridViewModel GridOf(ResultField<Row> column, string[] words) => new(
        ResultTable.Of([column], words.Select(word => new Row("P1", word, null))),
        Metric with { Language = Language.Vietnamese });

    private sealed record Row(string Mark, string Status, double? Length);
}
