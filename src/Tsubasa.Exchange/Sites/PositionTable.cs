using Tsubasa.Core.Findings;
using Tsubasa.Exchange.Tables;
using static Tsubasa.Exchange.Sites.SiteColumns;

namespace Tsubasa.Exchange.Sites;

/// <summary>One borehole a row, with the position, level or water depth of a log that another file or sheet describes.</summary>
internal static class PositionTable
{
    /// <summary>m. Two sources that differ by less have only been rounded.</summary>
    private const double Rounding = 0.011;

    private static readonly Column GroundLevel = LayerTable.GroundLevel, Water = LayerTable.Water;

    public static readonly Column[] Columns = [LayerTable.Borehole, X, Y, GroundLevel, Water];

    public static void ApplyTo(IEnumerable<LogDraft> logs, IEnumerable<Table> tables, List<Finding> fileFindings)
    {
        var byId = logs.ToLookup(log => log.Id, StringComparer.OrdinalIgnoreCase);
        var given = new LogDrafts();
        foreach (var row in tables.SelectMany(table => table.Rows))
        {
            if (row.RequiredText(LayerTable.Borehole) is { } id)
            {
                Gather(given.Named(id, row.Source), row);
            }

            // Not the log's fault alone: with a position in doubt, piles could take a farther borehole.
            fileFindings.AddRange(row.Findings);
        }

        foreach (var place in given.All)
        {
            if (byId[place.Id].FirstOrDefault() is { } log)
            {
                Apply(place, log);
            }
            else
            {
                fileFindings.Add(Finding.Warning(Text.Get("position-without-log", place.Id)).At(place.Source));
            }
        }
    }

    private static void Gather(LogDraft place, TableRow row)
    {
        if (row.Text(X) is not null || row.Text(Y) is not null)
        {
            _ = (row.RequiredText(X), row.RequiredText(Y));
        }

        if ((LogDrafts.Agreed(place.X, row, X), LogDrafts.Agreed(place.Y, row, Y)) is ({ } x, { } y))
        {
            place.MoveTo(x, y);
        }

        place.GroundLevel = LogDrafts.Agreed(place.GroundLevel, row, GroundLevel);
        place.WaterDepth = LogDrafts.Agreed(place.WaterDepth, row, Water);
    }

    private static void Apply(LogDraft place, LogDraft log)
    {
        if ((Over(X, place.X, log.X), Over(Y, place.Y, log.Y)) is ({ } x, { } y) && place.X is not null)
        {
            log.MoveTo(x, y);
        }

        log.GroundLevel = Over(GroundLevel, place.GroundLevel, log.GroundLevel);
        log.WaterDepth = Over(Water, place.WaterDepth, log.WaterDepth);

        double? Over(Column column, double? value, double? own)
        {
            if (value - own is > Rounding or < -Rounding)
            {
                log.Findings.Add(
                    Finding.Warning(Text.Get("log-value-replaced", log.Id, column.Key, value, own)).At(place.Source));
            }

            return value ?? own;
        }
    }
}
