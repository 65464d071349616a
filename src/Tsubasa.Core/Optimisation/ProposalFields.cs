using Tsubasa.Core.Results;
using static Tsubasa.Core.Results.Quantity;
using OfChoice = Tsubasa.Core.Results.Fields<Tsubasa.Core.Optimisation.Choice?>;
using OfProposal = Tsubasa.Core.Results.Fields<Tsubasa.Core.Optimisation.Proposal>;

namespace Tsubasa.Core.Optimisation;

internal static class ProposalFields
{
    /// <summary>A choice or a runner-up. The mass is that of all its piles.</summary>
    public static IReadOnlyList<ResultField<Choice?>> Choices { get; } =
    [
        OfChoice.Number("diameter_mm", Millimetres, 1, c => c?.Type.Row.DiameterMm),
        OfChoice.Number("wall_mm", Millimetres, 0, c => c?.Type.Row.WallMm),
        OfChoice.Word("grade", c => c?.Type.Grade.ToString()),
        OfChoice.Keyword("end", c => c?.Type.End.ToKeyword()),
        OfChoice.Number("wing_ratio", Number, 2, c => c?.Type.WingRatio),
        OfChoice.Number("length_m", Metres, 2, c => c?.Length),
        OfChoice.Number("steel_kg", Kilograms, 0, c => c?.MassKg),
    ];

    /// <summary>What a choice costs; it means nothing without prices.</summary>
    public static ResultField<Choice?> ChoiceCost { get; } = OfChoice.Number("cost", Number, 0, c => c?.Cost);

    public static IReadOnlyList<ResultField<Proposal>> All { get; } =
    [
        OfProposal.Word("name", p => p.Name),
        OfProposal.Verdict("status", p => p.Status.ToKeyword()),
        OfProposal.Number("pile_count", Count, 0, p => p.Members.Count),
        .. Choices.Select(field => field.Within<Proposal>(p => p.Chosen)),
        OfProposal.Number("steel_before_kg", Kilograms, 0, p => p.MassBeforeKg),
        OfProposal.Number("saving_kg", Kilograms, 0, p => p.SavingKg),
        OfProposal.Number("cost", Number, 0, p => p.Cost),
        OfProposal.Number("cost_before", Number, 0, p => p.CostBefore),
        OfProposal.Messages(p => p.Findings),
    ];
}
