using Tsubasa.Core.Caps;
using Tsubasa.Core.Findings;
using Tsubasa.Core.Piles;
using Tsubasa.Exchange.Tables;
using static Tsubasa.Exchange.Sites.SiteColumns;

namespace Tsubasa.Exchange.Caps;

/// <summary>Loads on caps as a table with one load case of one group a row.</summary>
internal static class CapLoadFiles
{
    private static readonly Column Group = Column.Text("group", "cap", "nhóm", "đài", "đài cọc", "グループ").Required();
    private static readonly Column Name = Column.Text("case", "load case", "combination", "tổ hợp", "荷重ケース");
    private static readonly Column Situation = Column.Text("situation", "type", "kind", "trường hợp", "状態");

    // Not "Fz": programs differ on its sign, and a load of the wrong sign would pass as a small uplift.
    private static readonly Column Down = Column.Measure("v_kn", Unit.Kilonewton, "vertical", "lực đứng", "鉛直力").Required();
    private static readonly Column AlongX = Column.Measure("hx_kn", Unit.Kilonewton, "fx", "qx");
    private static readonly Column AlongY = Column.Measure("hy_kn", Unit.Kilonewton, "fy", "qy");
    private static readonly Column Torsion = Column.Measure("mz_knm", Unit.KilonewtonMetre, "torsion");
    private static readonly Column Level = Column.Measure("level_m", Unit.Metre, "cao độ", "標高");

    private static readonly Column[] Optional = [AlongX, AlongY, MomentX, MomentY, Torsion];

    private static readonly Choices<LoadCase> Situations = new(
        (LoadCase.Normal, ["static", "service", "bình thường", "cơ bản", "常時"]),
        (LoadCase.Seismic, ["earthquake", "động đất", "地震時"]));

    /// <exception cref="InputException">The file cannot be read, or lacks a required column.</exception>
    public static ReadResult<CapLoad> Read(string path)
    {
        var table = Table.Read(path, [Group, Name, Situation, Down, .. Optional, X, Y, Level]);
        List<Finding> findings = [.. table.Findings];
        if (Optional.Where(column => !table.Has(column)).Select(column => column.Key).ToList() is [_, ..] absent)
        {
            findings.Add(Finding.Info(Text.Get("cap-columns-absent", string.Join(", ", absent))).At(Path.GetFileName(path)));
        }

        var loads = table.Rows.Select(row => ReadRow(table, row)).ToList();

        // A row with no group may be any cap's worst case, so the others cannot be called checked.
        return loads.Find(load => load.Group.Length == 0) is { } orphan
            ? throw new InputException(Text.Get("cell-empty", Group.Key), orphan.Source!)
            : new(loads, findings);
    }

    /// <summary>A row that cannot be read is refused by its findings, so its stand-in zeros are never solved.</summary>
    private static CapLoad ReadRow(Table table, TableRow row)
    {
        var name = row.Text(Name) ?? $"#{row.Line}";
        var situation = row.Choice(Situation, Situations) ?? (table.Has(Situation) ? null : Situations.Find(name));
        return new CapLoad(row.Text(Group) ?? "", name)
        {
            Case = situation ?? LoadCase.Normal,
            Force = new(row.NumberOrZero(AlongX), row.NumberOrZero(AlongY), -row.RequiredNumber(Down) ?? 0),
            Moment = new(row.NumberOrZero(MomentX), row.NumberOrZero(MomentY), row.NumberOrZero(Torsion)),
            At = (row.Number(X), row.Number(Y), row.Number(Level)),
            Source = row.Source,
            Findings = row.Findings,
        };
    }
}
