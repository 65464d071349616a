using Tsubasa.Exchange.Tables;

namespace Tsubasa.Exchange.Sites;

/// <summary>Columns that several kinds of table have, and that go by the same headers in all.</summary>
internal static class SiteColumns
{
    public static readonly Column X = Column.Measure("x_m", Unit.Metre, "easting", "tọa độ x", "x座標");
    public static readonly Column Y = Column.Measure("y_m", Unit.Metre, "northing", "tọa độ y", "y座標");
    public static readonly Column MomentX = Column.Measure("mx_knm", Unit.KilonewtonMetre, "moment x", "mô men x");
    public static readonly Column MomentY = Column.Measure("my_knm", Unit.KilonewtonMetre, "moment y", "mô men y");
    public static readonly Column N = Column.Number("n", "spt", "spt n", "n spt", "n value", "n30", "chỉ số spt", "n値");

    public static readonly Column Borehole =
        Column.Text("borehole", "borehole id", "hole", "hole id", "bh", "hố khoan", "lỗ khoan", "ボーリング名", "孔番");
}
