using Tsubasa.Cli.Output;
using Tsubasa.Core.Findings;
using Tsubasa.Core.Groups;
using Tsubasa.Core.Localisation;
using Tsubasa.Core.Results;
using Tsubasa.Reports;
using Tsubasa.Reports.Groups;

namespace Tsubasa.Cli.Groups;

/// <summary>The groups, each with its piles, its curves and its springs, and the report sheet.</summary>
internal static class GroupTables
{
    private static readonly string[] GroupColumns =
    [
        "group",
        "status",
        "pile_count",
        "load_kn",
        "settlement_mm",
        "max_settlement_mm",
        "tilt_mrad",
        "settlement_ratio",
        "efficiency",
        "converse_labarre",
        "capacity_kn",
    ];

    private static readonly string[] ComparedGroupColumns =
    [
        "group",
        "status",
        "load_kn",
        "before_total_length_m",
        "total_length_m",
        "before_max_settlement_mm",
        "max_settlement_mm",
        "before_tilt_mrad",
        "tilt_mrad",
        "before_capacity_kn",
        "capacity_kn",
    ];

    private static readonly string[] PileColumns =
    [
        "mark",
        "length_m",
        "diameter_mm",
        "load_kn",
        "share",
        "settlement_mm",
        "toe_load_kn",
        "capacity_kn",
    ];

    private static readonly string[] ComparedPileColumns =
    [
        "mark",
        "before_length_m",
        "length_m",
        "before_load_kn",
        "load_kn",
        "before_settlement_mm",
        "settlement_mm",
    ];

    public static Report Of(SiteSettlement result, ReportOptions heading)
    {
        Finding[] findings = [.. heading.InputFindings, .. result.Findings];
        if (result.Groups.Count == 0)
        {
            return new Report([]) { Findings = findings };
        }

        int Count(Status status) => result.Groups.Count(group => group.Status == status);
        return new Report([Groups(result)])
        {
            Findings = findings,
            Summary = Text.Get(
                "summary.groups",
                result.Groups.Count,
                Count(Status.Ok),
                Count(Status.Warning),
                Count(Status.Fail)),
            Files = [("group.html", stream => GroupReport.Write(stream, result, heading))],
        };
    }

    private static ResultTable<GroupSettlement> Groups(SiteSettlement result)
    {
        var compared = result.Study != GroupStudy.Settlement;
        var groups = new ResultTable<GroupSettlement>(
            "groups",
            Text.Get("title.settled-groups"),
            result.Groups,
            [.. GroupFields.Group, .. compared ? GroupFields.GroupBefore : []])
        {
            Brief = compared ? ComparedGroupColumns : GroupColumns,
            FindingsOf = group => group.Findings,
        };
        var piles = new ResultTable<PileSettlement>(
            "piles",
            Text.Get("title.piles"),
            [],
            [.. GroupFields.Pile, .. compared ? GroupFields.PileBefore : []])
        {
            Brief = compared ? ComparedPileColumns : PileColumns,
        };
        var curve = new ResultTable<CurvePoint>("curve", Text.Get("title.group-curve"), [], GroupFields.Curve) { Brief = [] };
        groups = groups.Nest(piles, group => group.Piles).Nest(curve, group => group.Curve);
        groups = ByPile(groups, "pile_curves", Text.Get("title.group-pile-curves"), GroupFields.Curve, pile => pile.Curve);
        groups = ByPile(groups, "single_curves", Text.Get("title.group-single-curves"), GroupFields.Curve, pile =>
            pile.CurveAlone);
        return ByPile(groups, "springs", Text.Get("title.group-springs"), GroupFields.Spring, pile => pile.Springs);
    }

    /// <summary>Adds a table whose rows each start with their pile's mark.</summary>
    private static ResultTable<GroupSettlement> ByPile<T>(
        ResultTable<GroupSettlement> groups,
        string key,
        Message title,
        IReadOnlyList<ResultField<T>> fields,
        Func<PileSettlement, IReadOnlyList<T>> rowsOf)
    {
        ResultField<(PileSettlement Pile, T Row)>[] marked =
        [
            GroupFields.Pile[0].Within<(PileSettlement Pile, T Row)>(pair => pair.Pile),
            .. fields.Select(field => field.Within<(PileSettlement Pile, T Row)>(pair => pair.Row)),
        ];
        return groups.Nest(new ResultTable<(PileSettlement Pile, T Row)>(key, title, [], marked) { Brief = [] }, group =>
            [.. group.Piles.SelectMany(pile => rowsOf(pile).Select(row => (pile, row)))]);
    }
}
