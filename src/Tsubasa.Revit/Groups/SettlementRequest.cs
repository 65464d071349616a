using Tsubasa.Core.Groups;
using Tsubasa.Core.Sites;
using Tsubasa.Exchange;
using Tsubasa.Exchange.Groups;
using Tsubasa.Revit.Commands;
using Tsubasa.Revit.Designing;

namespace Tsubasa.Revit.Groups;

/// <summary>The piles, loads and tables that one run of Group Settlement works on.</summary>
internal sealed record SettlementRequest(
    Site Site,
    IReadOnlyList<DesignedPile> Piles,
    FormAnswers Answers,
    IReadOnlyList<GroupLoad> Loads,
    IReadOnlyList<AsBuiltPile> Built,
    IReadOnlyList<Finding> FileFindings)
{
    private static readonly StringComparer Names = StringComparer.OrdinalIgnoreCase;

    public static SettlementRequest Of(CommandContext context, ModelDesign model, CommandScope scope, FormAnswers answers)
    {
        // One pile of a cap brings the rest, which share its load. A raft is exactly what was chosen.
        var chosen = model.PilesIn(scope);
        var groups = new HashSet<string?>(SettlementForm.OptionsOf(answers).OneGroup ? [] : chosen.Select(GroupOf), Names);
        var isIn = model.OwnPiles.ToLookup(pile =>
            scope.Contains(pile.Element) || (GroupOf(pile) is { } group && groups.Contains(group)) || IsUnreadMember(pile, chosen)
        );
        var loads = answers.YesNo(SettlementForm.LoadTable)
            ? GroupFiles.ReadLoads(Pick(context, Text.Get("settle-pick-loads")))
            : new ReadResult<GroupLoad>([], []);
        var built =
            answers.Choice<GroupStudy>(SettlementForm.Study) == GroupStudy.AsBuilt
                ? GroupFiles.ReadAsBuilt(Pick(context, Text.Get("settle-pick-as-built")))
                : new ReadResult<AsBuiltPile>([], []);

        // A table may cover the whole site. Only its rows that match nothing in the model are faults.
        var (otherGroups, otherMarks) = (OnlyOutside(GroupOf), OnlyOutside(pile => pile.Entry.Mark.Trim()));
        return new(
            model.Site with
            {
                Piles = [.. isIn[true].Select(pile => pile.Entry)],
            },
            [.. isIn[true]],
            answers,
            [.. loads.Items.Where(load => !otherGroups.Contains(load.Group)), SettlementForm.LoadOf(answers)],
            [.. built.Items.Where(pile => !otherMarks.Contains(pile.Mark))],
            [.. loads.Findings, .. built.Findings]);

        HashSet<string?> OnlyOutside(Func<DesignedPile, string?> name) =>
            new(isIn[false].Select(name).Except(isIn[true].Select(name), Names), Names);
    }

    public static string? GroupOf(DesignedPile pile) => pile.Entry.Pile?.Group?.Trim() is { Length: > 0 } name ? name : null;

    public SiteSettlement Calculate(IProgress<double> progress, CancellationToken cancellation)
    {
        var analysis = new GroupAnalysis(Site, Loads, SettlementForm.OptionsOf(Answers))
        {
            Progress = progress,
            Cancellation = cancellation,
        };
        return Answers.Choice<GroupStudy>(SettlementForm.Study) switch
        {
            GroupStudy.AsBuilt => analysis.CompareAsBuilt(Built),
            GroupStudy.LengthSearch => analysis.FindLengths(SettlementForm.RangeOf(Answers)),
            _ => analysis.Settle(),
        };
    }

    /// <summary>A pile that could not be read has no group, but its cap must not be settled without it.</summary>
    private static bool IsUnreadMember(DesignedPile pile, List<DesignedPile> chosen) =>
        pile.Entry.Pile is null
        && pile.Element.Hosts().FirstOrDefault() is { } cap
        && chosen.Exists(other => other.Element.Hosts().Any(host => host.Id == cap.Id));

    private static string Pick(CommandContext context, Message title) =>
        context.User.PickFiles(title, [".csv", ".tsv", ".txt"]) switch
        {
            [] => throw new OperationCanceledException(),
            [var path] => path,
            _ => throw new RefusalException(Text.Get("settle-one-file")),
        };
}
