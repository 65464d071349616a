using Tsubasa.Core.Design;
using Tsubasa.Core.Findings;
using Tsubasa.Core.Localisation;
using Tsubasa.Core.Spacing;
using Tsubasa.Reports.Pages;
using Column = Tsubasa.Reports.Pages.TableColumn<Tsubasa.Core.Design.PileDesign>;

namespace Tsubasa.Reports.Design;

/// <summary>The tables of the whole site.</summary>
internal static class SiteSummary
{
    private const int RowsAtOnce = 500;

    public static void WriteVerdict(Html page, Folds folds, SiteDesign site, SheetLinks links, Status ofInput)
    {
        var byStatus = site.Piles.ToLookup(pile => pile.Status);
        var status = site.Piles.Select(pile => pile.Status).Append(site.Findings.ToStatus()).Append(ofInput).Max();
        var counts = Text.Get(
            "design.counts",
            site.Piles.Count,
            byStatus[Status.Ok].Count(),
            byStatus[Status.Warning].Count(),
            byStatus[Status.Fail].Count(),
            site.Clashes.Count,
            links.Count);
        page.Add($"""<h2 id="verdict">{Text.Get("design.summary")}</h2><p>{page.Badge(status)} {counts}</p>""");
        page.FindingList(site.Findings);
        WriteProblems("failure", Text.Get("design.failures"), Status.Fail);
        if (site.Clashes.Count > 0)
        {
            page.Add($"<h3>{Text.Get("design.clashes")}</h3>");
            var columns = page.Columns(ClashFields.All, "a", "b", "distance_m", "required_m", "shortfall_m");
            folds.Add("clash", Text.Get("design.clashes"), site.Clashes, RowsAtOnce, (run, rows) => run.Table(rows, columns));
        }

        WriteProblems("warning", Text.Get("design.warnings"), Status.Warning);

        void WriteProblems(string name, Message title, Status problem)
        {
            if (!byStatus.Contains(problem))
            {
                return;
            }

            page.Add($"<h3>{title}</h3>");
            folds.Add(name, title, [.. byStatus[problem]], RowsAtOnce, (run, rows) =>
                run.Table(
                    rows,
                    Column.Words(Text.Get("design.pile"), pile => pile.Entry.Name),
                    Column.Words(Text.Get("design.sheet"), pile => links.Link(run, pile)),
                    Column.Words(Text.Get("design.findings"), pile => Problems(run, pile))));
        }
    }

    public static void WriteSchedule(Html page, Folds folds, SiteDesign site, SheetLinks links)
    {
        page.Add($"<h2>{Text.Get("design.schedule")}</h2>");
        Column[] columns =
        [
            Column.Words(Text.Get("design.pile"), pile => pile.Entry.Name),
            Column.Words(Text.Get("design.status"), pile => page.Badge(pile.Status)),
            Column.Words(Text.Get("design.sheet"), pile => links.Link(page, pile)),
            .. page.Columns(DesignFields.All, "borehole", "diameter_mm", "length_m"),
            Column.Numbers(Text.Get("design.load"), "kN", "0", pile => pile.Entry.Pile?.Loads.Compression),
            .. page.Columns(DesignFields.All, "ra_kn", "ra_seismic_kn", "pa_kn", "pa_seismic_kn", "utilisation"),
        ];
        folds.Add("row", Text.Get("design.rows"), site.Piles, RowsAtOnce, (run, rows) => run.Table(rows, columns));
    }

    private static Html Problems(Html page, PileDesign pile)
    {
        var cell = new Html(page.Language);
        cell.FindingList(pile.Findings.Where(finding => finding.Severity != Severity.Info));
        return cell;
    }
}
