using CommunityToolkit.Mvvm.ComponentModel;

namespace Tsubasa.ViewModels.Tables;

/// <summary>A table that can be sorted and searched. Numbers sort by value, and empty cells last in either direction.</summary>
public sealed partial class GridViewModel : ObservableObject
{
    private static readonly Status?[] WorstFirst = [Status.Fail, Status.Warning, null, Status.Ok];
    private readonly Display _display;
    private List<GridRow> _all;
    private Func<object, bool> _keeps = _ => true;

    internal GridViewModel(ResultTable table, Display display)
    {
        _display = display;
        Columns = [.. table.Columns.Select(column => new GridColumn(column, display))];
        Rows = _all = [.. table.Rows.Select(row => new GridRow(row, Columns))];
    }

    public IReadOnlyList<GridColumn> Columns { get; }

    [ObservableProperty]
    [NotifyPropertyChangedFor(nameof(Count))]
    public partial IReadOnlyList<GridRow> Rows { get; private set; }

    [ObservableProperty]
    public partial GridRow? Selected { get; set; }

    /// <summary>A row is kept if its texts hold every word.</summary>
    [ObservableProperty]
    public partial string Search { get; set; } = "";

    public GridColumn? SortedBy { get; private set; }

    public bool IsDescending { get; private set; }

    public string Count => _display.Say(Text.Get("grid-count", Rows.Count, _all.Count));

    /// <summary>Sorting again by the same column reverses it.</summary>
    public void SortBy(GridColumn column)
    {
        (IsDescending, SortedBy) = (column == SortedBy && !IsDescending, column);
        Sort();
        Filter();
    }

    internal void Keep(Func<object, bool> keeps)
    {
        _keeps = keeps;
        Filter();
    }

    /// <summary>New rows under the same order and filters.</summary>
    internal void Replace(IEnumerable<object> rows)
    {
        _all = [.. rows.Select(row => new GridRow(row, Columns))];
        Sort();
        Filter();
    }

    partial void OnSearchChanged(string value) => Filter();

    private void Sort()
    {
        if (SortedBy is not { } column)
        {
            return;
        }

        _all =
            column.IsNumber ? Sorted(row => column.NumberOf(row.Result), Comparer<double?>.Default)
            : column.IsVerdict ? Sorted(row => Array.IndexOf(WorstFirst, column.StatusOf(row.Result)), Comparer<int>.Default)
            : Sorted(
                row => column.Show(row.Result) is { Length: > 0 } text ? TextOrder.SortKey(text) : null,
                StringComparer.Ordinal);
    }

    private List<GridRow> Sorted<TKey>(Func<GridRow, TKey> keyOf, IComparer<TKey> comparer)
    {
        var keyed = _all.Select(row => (Row: row, Key: keyOf(row))).OrderBy(pair => pair.Key is null);
        var sorted = IsDescending ? keyed.ThenByDescending(pair => pair.Key, comparer) : keyed.ThenBy(pair => pair.Key, comparer);
        return [.. sorted.Select(pair => pair.Row)];
    }

    private void Filter()
    {
        var words = Spelling.Fold(Search).Split([' '], StringSplitOptions.RemoveEmptyEntries);
        Rows = _all.FindAll(row => _keeps(row.Result) && words.All(word => row.SearchText.Contains(word)));
        if (Selected is not null && !Rows.Contains(Selected))
        {
            Selected = null;
        }
    }
}
