using Tsubasa.Exchange.Tables;

namespace Tsubasa.Exchange.Ags;

/// <summary>AGS 3 limits a line to 240 characters, so headings, units and data may each run on to further lines.</summary>
internal static class Ags3Rows
{
    /// <param name="rows">A group's lines, with the spaces inside their quotation marks.</param>
    public static (SheetRow? Headings, SheetRow? Units, List<SheetRow> Data) Join(List<SheetRow> rows)
    {
        var (headings, units) = (default(SheetRow), default(SheetRow));
        var data = new List<SheetRow>();
        foreach (var row in rows.Where(row => !Array.TrueForAll(row.Cells, string.IsNullOrWhiteSpace)))
        {
            var first = row[0].Trim();
            if (data.Count == 0 && first is ['*', ..])
            {
                headings = Extended(headings, row with { Cells = [.. Trimmed(row).Cells.Where(cell => cell.Length > 0)] });
            }
            else if (first.Equals("<UNITS>", StringComparison.OrdinalIgnoreCase))
            {
                units = row with { Cells = ["", .. Trimmed(row).Cells.Skip(1)] };
            }
            else if (data.Count == 0
                && units is { Cells: [.., ""] }
                && units.Cells.Length - 1 + row.Cells.Length <= Wrapped(headings, row))
            {
                units = Extended(units with { Cells = [.. units.Cells.Take(units.Cells.Length - 1)] }, Trimmed(row));
            }
            else
            {
                data.Add(row);
            }
        }

        return (headings, units, Continued(data));
    }

    private static List<SheetRow> Continued(List<SheetRow> lines)
    {
        var joint = KeepsSpaces(lines) ? "" : " ";
        var rows = new List<SheetRow>();
        for (int start = 0, end = 1; start < lines.Count; start = end++)
        {
            while (end < lines.Count && Continues(lines[end]))
            {
                end++;
            }

            var cells = lines[start].Cells;
            for (var i = 1; i < cells.Length && end > start + 1; i++)
            {
                cells[i] = string.Join(
                    joint,
                    lines.GetRange(start, end - start).Select(line => line[i]).Where(piece => piece.Length > 0));
            }

            rows.Add(Trimmed(lines[start]));
        }

        return rows;
    }

    /// <summary>Some programs cut text anywhere, even in "MADE GR|OUND". Others cut between words and drop the space.</summary>
    private static bool KeepsSpaces(List<SheetRow> lines) =>
        Enumerable
            .Range(0, lines.Count)
            .Skip(1)
            .Where(line => Continues(lines[line]))
            .Any(line =>
                Enumerable
                    .Range(1, lines[line].Cells.Length - 1)
                    .Any(i => (lines[line - 1][i], lines[line][i]) is ([_, .., ' '], [_, ..]) or ([_, ..], [' ', _, ..])));

    private static bool Continues(SheetRow row) => row[0].Trim().Equals("<CONT>", StringComparison.OrdinalIgnoreCase);

    private static SheetRow Trimmed(SheetRow row)
    {
        for (var i = 0; i < row.Cells.Length; i++)
        {
            row.Cells[i] = DelimitedText.Trim(row.Cells[i]);
        }

        return row;
    }

    /// <summary>The most cells that a wrapped line of units can bring the units to; one more if it wraps again.</summary>
    private static int Wrapped(SheetRow? headings, SheetRow row) =>
        (headings?.Cells.Length ?? 0) + (row.Cells is [.., ""] ? 1 : 0);

    private static SheetRow Extended(SheetRow? first, SheetRow next) =>
        first is null ? next : first with { Cells = [.. first.Cells, .. next.Cells] };
}
