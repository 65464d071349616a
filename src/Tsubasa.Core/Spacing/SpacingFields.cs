using Tsubasa.Core.Piles;
using Tsubasa.Core.Results;
using static Tsubasa.Core.Results.Fields<Tsubasa.Core.Spacing.PileSpacing>;

namespace Tsubasa.Core.Spacing;

/// <summary>The results of one pile's spacing check.</summary>
internal static class SpacingFields
{
    /// <summary>The part that a design repeats.</summary>
    public static IReadOnlyList<ResultField<PileSpacing>> Results { get; } =
    [
        Verdict("spacing", s => s.Verdict.ToKeyword()).StoredAs("Tsubasa Spacing", "3c906f40-cad3-4858-8926-ee045ab51e91"),
        Word("nearest", s => s.Neighbour?.Entry.Name).StoredAs("Tsubasa Nearest Pile", "590e14b5-8ce8-461b-9f22-e0558ef1f91a"),
        Number("distance_m", Quantity.Metres, 3, s => s.Neighbour?.Distance)
            .StoredAs("Tsubasa Distance", "881dc2e9-6724-4184-a82f-8befb1a2271a"),
        Number("required_m", Quantity.Metres, 3, s => s.Neighbour?.Required)
            .StoredAs("Tsubasa Required Distance", "9e698f9a-cdfd-40f1-badb-1a6c76e38219"),
    ];

    public static IReadOnlyList<ResultField<PileSpacing>> All { get; } =
    [
        Word("mark", s => s.Entry.Mark),
        Verdict("status", s => s.Status.ToKeyword()),
        .. PileFields.All.Select(field => field.Within<PileSpacing>(s => s.Entry)),
        .. Results,
        Messages(s => s.Findings),
    ];
}
