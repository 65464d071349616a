using Tsubasa.ViewModels.Tables;

namespace Tsubasa.ViewModels.Tests;

public sealed class GridTests
{
    private static readonly ResultField<Row>[] Columns =
    [
        new() { Key = "mark", Label = Label("Mark"), Quantity = Quantity.Text, TextOf = (row, _) => row.Mark },
        new() { Key = "status", Label = Label("Status"), Quantity = Quantity.Text, TextOf = (row, _) => row.Status },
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
        Assert.Equal(("Không đạt", "fail"), (grid.Rows[1][1], grid.Rows[1].Status));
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

    private sealed record Row(string Mark, string Status, double? Length);
}
