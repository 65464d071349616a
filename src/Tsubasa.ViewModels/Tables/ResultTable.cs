namespace Tsubasa.ViewModels.Tables;

/// <summary>Results for a window to show as a sortable grid, in the project's units.</summary>
internal sealed record ResultTable(IReadOnlyList<ResultField<object>> Columns, IReadOnlyList<object> Rows)
{
    /// <summary>Give a catalogue, or the part of one that fits a window.</summary>
    public static ResultTable Of<T>(IEnumerable<ResultField<T>> columns, IEnumerable<T> rows)
        where T : notnull => new([.. columns.Select(column => column.Within<object>(row => (T)row))], [.. rows.Cast<object>()]);
}
