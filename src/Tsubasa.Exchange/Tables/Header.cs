using Tsubasa.Core.Findings;

namespace Tsubasa.Exchange.Tables;

/// <summary>Where each column stands in a sheet, and the unit that it is in.</summary>
internal sealed class Header
{
    private const int SearchRows = 30;

    private readonly Dictionary<Column, Place> _places = [];

    /// <param name="sheet">The sheet that holds the header.</param>
    /// <param name="row">The names.</param>
    /// <param name="units">A row under the names that gives their units.</param>
    /// <param name="columns">The columns to look for.</param>
    /// <param name="above">The row over the names, where "Depth (ft)" may be merged across "From" and "To".</param>
    public Header(Sheet sheet, SheetRow row, SheetRow? units, IReadOnlyList<Column> columns, SheetRow? above = null)
    {
        Row = row;
        Source = sheet.SourceOf(row);
        for (var index = 0; index < row.Cells.Length; index++)
        {
            var heading = new Column.Heading(row[index]);
            if (columns.FirstOrDefault(column => column.UnitIn(heading) is not null) is not { } found)
            {
                continue;
            }

            if (_places.TryGetValue(found, out var other))
            {
                throw new InputException(Text.Get("column-repeated", other.Title, row[index], found.Key), Source);
            }

            var spelling = found.UnitIn(heading) is { Length: > 0 } named ? named
                : units is null || units[index] == row[index] ? ""
                : units[index];
            var banner = found.Unit?.Alike(new Column.Heading(above?.StoredAt(index)?.Banner ?? "").Bracketed);
            var stated = UnitOf(found, row[index], spelling);
            _places[found] = new(index, row[index], stated ?? banner ?? found.Unit, IsUnitAssumed: stated is null);
        }

        if (columns.Where(column => column.IsRequired && !_places.ContainsKey(column)).ToList() is [_, ..] missing)
        {
            throw Lacks(missing);
        }
    }

    public SheetRow Row { get; }

    public string Source { get; }

    public IEnumerable<int> NumericIndexes => _places.Where(pair => pair.Key.IsNumeric).Select(pair => pair.Value.Index);

    /// <summary>The row, below any titles, that names the most columns, and how many it names.</summary>
    public static (int Index, int Count) Find(Sheet sheet, IReadOnlyList<Column> columns) => sheet.Rows
        .Take(SearchRows)
        .Select(row => row.Cells.Where(cell => cell.Length > 0).Select(cell => new Column.Heading(cell)).ToList())
        .Select((headings, index) => (index, count: columns.Count(column => headings.Exists(h => column.UnitIn(h) is not null))))
        .OrderByDescending(candidate => candidate.count)
        .FirstOrDefault();

    public InputException Lacks(IEnumerable<Column> missing)
    {
        var keys = string.Join(", ", missing.Select(column => column.Key));
        return new(Text.Get("column-missing", keys, TableRow.Brief(string.Join(", ", Row.Cells), 300)), Source);
    }

    public Place? PlaceOf(Column column) => _places.TryGetValue(column, out var place) ? place : null;

    /// <summary>Warns of each column that is not read, and of each whose unit had to be assumed.</summary>
    public IEnumerable<Finding> Review(IReadOnlyList<SheetRow> rows, IReadOnlyList<Column> columns)
    {
        foreach (var index in Enumerable.Range(0, Row.Cells.Length).Except(_places.Values.Select(place => place.Index)))
        {
            if (Row[index].Length > 0 || rows.Any(row => row[index].Length > 0))
            {
                var heading = new Column.Heading(Row[index]);
                var meant = columns.FirstOrDefault(column => !_places.ContainsKey(column) && column.Resembles(heading));
                var advice = meant is null ? Text.Get("column-advice-none") : Text.Get("column-advice", meant.Key);
                yield return Finding.Warning(Text.Get("column-unused", index + 1, Row[index], advice)).At(Source);
            }
        }

        foreach (var pair in _places.Where(pair => pair.Value.IsUnitAssumed))
        {
            if (pair.Value.Unit is { } assumed && rows.Any(row => LacksUnit(row, pair.Value.Index)))
            {
                yield return Finding.Warning(Text.Get("unit-assumed", pair.Value.Title, assumed.Symbol)).At(Source);
            }
        }
    }

    private static bool LacksUnit(SheetRow row, int index) =>
        row[index] is [.., >= '0' and <= '9'] && row.StoredAt(index)?.Suffix is null;

    private Unit? UnitOf(Column column, string title, string spelling) =>
        column.Unit is null || spelling is "" or "-" ? null : column.Unit.Alike(spelling)
            ?? throw new InputException(Text.Get("unit-unknown", title, spelling, column.Unit.Alternatives), Source);

    public sealed record Place(int Index, string Title, Unit? Unit, bool IsUnitAssumed);
}
