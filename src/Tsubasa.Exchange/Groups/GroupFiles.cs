using Tsubasa.Core.Groups;
using Tsubasa.Exchange.Sites;
using Tsubasa.Exchange.Tables;

namespace Tsubasa.Exchange.Groups;

/// <summary>The tables that settlement reads. With an error among the findings, the items must not be used.</summary>
internal static class GroupFiles
{
    private static readonly Column Group = PileColumns.Group.Required();
    private static readonly Column Load = Column.Measure("load_kn", Unit.Kilonewton, "v", "tải trọng", "lực nén").Required();
    private static readonly Column MomentX = Column.Measure("mx_knm", Unit.KilonewtonMetre, "mx", "moment x", "mô men x");
    private static readonly Column MomentY = Column.Measure("my_knm", Unit.KilonewtonMetre, "my", "moment y", "mô men y");

    private static readonly Column Length = Column.Measure(
        "length_m",
        Unit.Metre,
        "pile length",
        "built length",
        "chiều dài",
        "chiều dài cọc",
        "杭長");

    private static readonly Column ToeLevel = Column.Measure("toe_level_m", Unit.Metre, "tip level", "cao độ mũi cọc");
    private static readonly Column X = Column.Measure("x_m", Unit.Metre, "easting", "tọa độ x", "x座標");
    private static readonly Column Y = Column.Measure("y_m", Unit.Metre, "northing", "tọa độ y", "y座標");

    /// <summary>One load for each row: group, load_kn, mx_knm, my_knm. A blank moment is no moment.</summary>
    /// <exception cref="InputException">The file cannot be read, or lacks a required column.</exception>
    public static ReadResult<GroupLoad> ReadLoads(string path) =>
        Read(Table.Read(path, [Group, Load, MomentX, MomentY]), row => new GroupLoad(
            row.RequiredNumber(Load),
            row.Number(MomentX) ?? 0,
            row.Number(MomentY) ?? 0)
        {
            Group = row.RequiredText(Group),
            Source = row.Source,
        });

    /// <summary>The piles that differ from their design: mark, length_m or toe_level_m, x_m, y_m.</summary>
    /// <exception cref="InputException">The file cannot be read, or lacks the marks.</exception>
    public static ReadResult<AsBuiltPile> ReadAsBuilt(string path) =>
        Read(Table.Read(path, [PileColumns.Mark, Length, ToeLevel, X, Y]), AsBuilt);

    private static AsBuiltPile AsBuilt(TableRow row)
    {
        var pile = new AsBuiltPile(row.RequiredText(PileColumns.Mark) ?? "")
        {
            Length = row.Number(Length),
            ToeLevel = row.Number(ToeLevel),
            X = row.Number(X),
            Y = row.Number(Y),
            Source = row.Source,
        };
        if (!row.IsRefused && pile is { Length: null, ToeLevel: null, X: null, Y: null })
        {
            row.Refuse(Text.Get("as-built-row-empty", pile.Mark));
        }

        if (pile is { Length: not null, ToeLevel: not null })
        {
            row.Refuse(Text.Get("as-built-length-twice", pile.Mark));
        }

        return pile;
    }

    private static ReadResult<T> Read<T>(Table table, Func<TableRow, T> read)
    {
        var items = table.Rows.Select(row => (Item: read(row), Row: row)).ToList();
        return new(
            [.. items.Where(item => !item.Row.IsRefused).Select(item => item.Item)],
            [.. table.Findings, .. table.Rows.SelectMany(row => row.Findings)]);
    }
}
