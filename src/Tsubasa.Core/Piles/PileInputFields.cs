using Tsubasa.Core.Results;
using static Tsubasa.Core.Results.Fields<Tsubasa.Core.Piles.PileEntry>;

namespace Tsubasa.Core.Piles;

internal static class PileInputFields
{
    /// <summary>Every column of a pile table, so that what is written can be read again.</summary>
    public static IReadOnlyList<ResultField<PileEntry>> All { get; } =
    [
        Word("mark", e => e.Mark),
        Word("group", e => e.Pile?.Group),
        .. PileFields.All,
        Number("batter_deg", Quantity.Degrees, 1, e => e.Pile?.Batter),
        Number("azimuth_deg", Quantity.Degrees, 1, e => e.Pile?.Azimuth),
        Word("borehole", e => e.Pile?.BoreholeId),
        Number("load_kn", Quantity.Kilonewtons, 0, e => e.Pile?.Loads.Compression),
        Number("uplift_kn", Quantity.Kilonewtons, 0, e => e.Pile?.Loads.Uplift),
        Number("seismic_load_kn", Quantity.Kilonewtons, 0, e => e.Pile?.Loads.SeismicCompression),
        Number("seismic_uplift_kn", Quantity.Kilonewtons, 0, e => e.Pile?.Loads.SeismicUplift),
        Number("preexcavation_m", Quantity.Metres, 2, e => e.Pile?.PreexcavationDepth),
        Number("neutral_depth_m", Quantity.Metres, 2, e => e.Pile?.NeutralDepth),
        Number("modulus_gpa", Quantity.Number, 0, e => e.Pile?.Modulus / 1e6),
    ];
}
