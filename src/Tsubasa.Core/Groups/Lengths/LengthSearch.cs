using Tsubasa.Core.Findings;
using Tsubasa.Core.Groups.Solving;
using Tsubasa.Core.Groups.Springs;
using Tsubasa.Core.Piles;

namespace Tsubasa.Core.Groups.Lengths;

/// <summary>Looks for the least total length at which no pile settles more than the limit.</summary>
internal static class LengthSearch
{
    /// <summary>The group's piles at their new lengths; null when a finding says why there are none.</summary>
    public static PileEntry[]? Run(
        GroupCase group,
        LengthRange range,
        List<Finding> findings,
        Action<double> report,
        CancellationToken cancellation)
    {
        if (group.Prepare([]) is not { } given)
        {
            return null;
        }

        var least = range.Least ?? Math.Min(group.Entries.Min(entry => entry.Pile!.Length) / 2, range.Most ?? double.MaxValue);
        var most = range.Most ?? Math.Max(2 * group.Entries.Max(entry => entry.Pile!.Length), least);
        var (first, last) = ((int)Math.Ceiling(least / range.Step - 1e-9), (int)Math.Floor(most / range.Step + 1e-9));
        double[] lengths = [.. Enumerable.Range(first, Math.Max(0, last - first + 1)).Select(k => Math.Round(k * range.Step, 6))];
        Dictionary<double, SprungPile>[] choices =
        [
            .. given.Piles.Select((_, i) => Choices(group, given, i, lengths, cancellation)),
        ];
        if (Array.FindIndex(choices, choice => choice.Count == 0) is >= 0 and var unfit)
        {
            findings.Add(Finding.Error(Text.Get("group-search-no-length", group.Entries[unfit].Name, least, most)));
            return null;
        }

        var (limit, typical) = (group.Options.SettlementLimitMm!.Value / 1000, group.Entries.Average(e => e.Pile!.Length));
        var even = With([.. choices.Select(choice => choice[choice.Keys.MinBy(length => Math.Abs(length - typical))])]);
        var zones = Zone.Of(even, choices, cancellation);
        var descent = zones is null ? null : new ZoneDescent(zones, plan => Settlement(With(Piles(plan))), limit, report);
        if (descent?.Run() is not { } best)
        {
            findings.Add(Finding.Error(Text.Get("group-search-failed", least, choices.Max(c => c.Keys.Max()), limit * 1000)));
            return null;
        }

        findings.Add(Finding.Info(Text.Get("group-search-done", descent.Trials, zones!.Length, least, most)));
        if (descent.EvenTotal is { } total)
        {
            findings.Add(Finding.Info(Text.Get("group-search-even", total)));
        }

        return [.. Piles(best).Select((pile, i) => group.Entries[i].With(pile.Position.Pile))];

        GroupModel With(SprungPile[] piles) => new(given.Plan, piles, given.Loading, given.Options);

        SprungPile[] Piles(int[] plan)
        {
            var piles = new SprungPile[choices.Length];
            for (var z = 0; z < plan.Length; z++)
            {
                Array.ForEach(zones![z].Piles, pile => piles[pile] = choices[pile][zones[z].Lengths[plan[z]]]);
            }

            return piles;
        }

        double Settlement(GroupModel model) =>
            model.FitsInMemory
            && LoadCurve.ToLoad(model, model.Solver(model.Interaction(cancellation)), limit).Working is { } state
                ? state.Heads.Max()
                : double.PositiveInfinity;
    }

    /// <summary>The lengths at which a pile has no error: its toe is within the log, and in ground that may bear it.</summary>
    private static Dictionary<double, SprungPile> Choices(
        GroupCase group,
        GroupModel given,
        int pile,
        double[] lengths,
        CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var (builder, position) = (new SpringBuilder(group.Options, group.Settings), given.Piles[pile].Position);
        var (choices, spacing) = (new Dictionary<double, SprungPile>(), given.Plan.Spacing[pile]);
        foreach (var length in lengths)
        {
            var findings = new List<Finding>();
            var sprung = builder.Build(position.Pile with { Length = length }, position.Ground, spacing, findings);
            if (sprung is not null && !findings.HasError())
            {
                choices[length] = sprung;
            }
        }

        return choices;
    }
}
