using Tsubasa.Core.Findings;
using Tsubasa.Core.Ground;
using Tsubasa.Core.Groups.Lengths;
using Tsubasa.Core.Piles;
using Tsubasa.Core.Sites;

namespace Tsubasa.Core.Groups;

/// <summary>
/// The settlement of a site's pile groups, each on its own. Bad input gives findings, never an exception. Progress runs from 0
/// to 1 and is reported on the caller's thread; cancelling throws <see cref="OperationCanceledException"/>.
/// </summary>
public sealed class GroupAnalysis(Site site, IReadOnlyList<GroupLoad> loads, GroupOptions options)
{
    /// <summary>The group of the piles that name none.</summary>
    public const string Ungrouped = "all";

    private static readonly StringComparer Names = StringComparer.OrdinalIgnoreCase;

    public IProgress<double>? Progress { get; init; }

    public CancellationToken Cancellation { get; init; }

    public SiteSettlement Settle() =>
        ForEachGroup(GroupStudy.Settlement, [], (group, report) => GroupCalculation.Run(group, report, Cancellation));

    /// <summary>The site's piles as they were built, each group beside itself as designed.</summary>
    public SiteSettlement CompareAsBuilt(IReadOnlyList<AsBuiltPile> built)
    {
        var (byMark, marks) = (built.ToLookup(pile => pile.Mark.Trim(), Names), site.Piles.ToLookup(p => p.Mark.Trim(), Names));
        var faults = built.Select(pile =>
            !marks.Contains(pile.Mark.Trim()) ? Finding.BadInput(Text.Get("group-as-built-unknown", pile.Mark), pile.Source)
            : byMark[pile.Mark.Trim()].Count() > 1 || marks[pile.Mark.Trim()].Count() > 1
                ? Finding.BadInput(Text.Get("group-as-built-repeated", pile.Mark), pile.Source)
            : null);
        return ForEachGroup(GroupStudy.AsBuilt, [.. faults.OfType<Finding>()], (group, report) =>
        {
            var designed = GroupCalculation.Run(group, done => report(done / 2), Cancellation);
            if (!group.Entries.Any(entry => byMark.Contains(entry.Mark.Trim())))
            {
                return Beside(designed, designed);
            }

            var asBuilt = group with
            {
                Entries = [.. group.Entries.Select(e => byMark[e.Mark.Trim()].FirstOrDefault()?.ApplyTo(e) ?? e)],
                LoadPoint = (group.Entries.Average(e => e.Pile!.Head.X), group.Entries.Average(e => e.Pile!.Head.Y)),
            };
            return Beside(designed, GroupCalculation.Run(asBuilt, done => report((1 + done) / 2), Cancellation));
        });
    }

    /// <summary>The least total length that the search finds within the settlement limit, beside the lengths given.</summary>
    public SiteSettlement FindLengths(LengthRange range) =>
        ForEachGroup(GroupStudy.LengthSearch, range.Check(options), (group, report) =>
        {
            var findings = new List<Finding>();
            var given = GroupCalculation.Run(group, done => report(0.1 * done), Cancellation);
            if (LengthSearch.Run(group, range, findings, done => report(0.1 + 0.8 * done), Cancellation) is not { } entries)
            {
                return given with { Findings = [.. findings, .. given.Findings] };
            }

            var found = GroupCalculation.Run(group with { Entries = entries }, done => report(0.9 + 0.1 * done), Cancellation);
            return Beside(given, found with { Findings = [.. findings, .. found.Findings] });
        });

    private static GroupSettlement Beside(GroupSettlement before, GroupSettlement after) =>
        after with
        {
            Before = before,
            Piles = [.. after.Piles.Select((pile, i) => pile with { Before = before.Piles[i] })],
            Findings =
            [
                .. after.Findings,
                .. before.Settlement is null && after.Settlement is not null
                    ? before
                        .Findings.Where(finding => finding.Severity == Severity.Error)
                        .Select(finding => Finding.Warning(Text.Get("group-before-unknown", finding.Message)).At(finding.Source))
                    : [],
            ],
        };

    private SiteSettlement ForEachGroup(
        GroupStudy study,
        IReadOnlyList<Finding> faults,
        Func<GroupCase, Action<double>, GroupSettlement> calculate)
    {
        var groups = site.Piles.Where(entry => entry.Pile is not null).GroupBy(GroupOf, Names).ToList();
        List<Finding> findings = [.. faults, .. options.Check(), .. site.Settings.Check(), .. LoadFaults(groups), .. Unplaced()];
        if (findings.HasError())
        {
            return new(study, options, [], findings);
        }

        var (ground, results) = (new SiteGround(site.Boreholes, site.Settings), new List<GroupSettlement>());
        var (done, reported) = (0, 0.0);
        foreach (var piles in groups)
        {
            var load = loads.FirstOrDefault(l => Names.Equals(l.Group?.Trim(), piles.Key))
                ?? loads.FirstOrDefault(l => l.Group is null)
                ?? new GroupLoad(Vertical: null);
            results.Add(
                calculate(new GroupCase(piles.Key, [.. piles], load, ground, site.Settings, options), part =>
                    Progress?.Report(reported = Math.Max(reported, (done + part * piles.Count()) / site.Piles.Count))));
            done += piles.Count();
        }

        if (groups.Count > 1)
        {
            findings.Add(Finding.Info(Text.Get("group-each-alone", groups.Count)));
        }

        var used = new HashSet<GroundProfile>(results.SelectMany(g => g.Piles).Select(p => p.Ground).OfType<GroundProfile>());
        return new(study, options, results, [.. findings, .. ground.Findings(used)]);
    }

    private string GroupOf(PileEntry entry) =>
        !options.OneGroup && entry.Pile!.Group?.Trim() is { Length: > 0 } name ? name : Ungrouped;

    /// <summary>A pile that could not be read may belong to any group, so no group's answer could be trusted.</summary>
    private IEnumerable<Finding> Unplaced() =>
        site.Piles.Count == 0
            ? [Finding.BadInput(Text.Get("group-no-piles"), null)]
            : PileChecks
                .Run([.. site.Piles.Where(entry => entry.Pile is null)])
                .SelectMany(pile => pile.Findings)
                .AsRefusals();

    private IEnumerable<Finding> LoadFaults(List<IGrouping<string, PileEntry>> groups)
    {
        foreach (var same in loads.Where(load => load.Group is not null).GroupBy(load => load.Group!.Trim(), Names))
        {
            if (!groups.Exists(group => Names.Equals(group.Key, same.Key)))
            {
                yield return Finding.BadInput(Text.Get("group-load-unknown", same.Key), same.First().Source);
            }
            else if (same.Count() > 1)
            {
                yield return Finding.BadInput(Text.Get("group-load-repeated", same.Key), same.Last().Source);
            }
        }
    }
}
