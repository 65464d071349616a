namespace Tsubasa.ViewModels.Tables;

/// <summary>A row whose cells are formatted only when they scroll into view.</summary>
public sealed class GridRow
{
    private readonly IReadOnlyList<GridColumn> _columns;
    private string? _searchText;

    internal GridRow(object item, IReadOnlyList<GridColumn> columns) => (Result, _columns) = (item, columns);

    public object Result { get; }

    /// <summary>What colours each cell: null but for a verdict.</summary>
    public IReadOnlyList<Status?> Statuses => [.. _columns.Select(column => column.StatusOf(Result))];

    public string this[int column] => _columns[column].Show(Result);

    internal string SearchText => _searchText ??=
        Spelling.Fold(string.Join("\n", _columns.Where(column => !column.IsNumber).Select(column => column.Show(Result))));
}
