using Autodesk.Revit.Attributes;
using Tsubasa.Core.Groups;
using Tsubasa.Reports.Groups;
using Tsubasa.Revit.Commands;
using Tsubasa.Revit.Designing;
using Tsubasa.Revit.Interaction;
using Tsubasa.Revit.Reporting;
using Tsubasa.Revit.Ribbon;
using Tsubasa.Revit.Writing;

namespace Tsubasa.Revit.Groups;

[Transaction(TransactionMode.Manual)]
[RibbonButton(RibbonSection.Foundations, 30, "settle-groups")]
public sealed class SettleGroupsCommand : TsubasaCommand
{
    private static readonly string[] Columns =
    [
        "group",
        "status",
        "pile_count",
        "before_total_length_m",
        "total_length_m",
        "load_kn",
        "before_settlement_mm",
        "settlement_mm",
        "max_settlement_mm",
        "tilt_mrad",
        "settlement_ratio",
        "efficiency",
        "capacity_kn",
    ];

    private protected override Outcome Run(CommandContext context)
    {
        var title = Text.Get("settle-groups");
        var model = ModelDesign.Of(context, title);
        if (model.OwnPiles.Count == 0)
        {
            return new Outcome(Text.Get("model-has-no-pile")) { Notices = model.Findings };
        }

        var scope = CommandScope.Ask(context, title, model);
        var answers = context.Ask(SettlementForm.Form);
        var request = SettlementRequest.Of(context, model, scope, answers);
        if (request.FileFindings.HasError())
        {
            return new Outcome(Text.Get("settle-refused")) { Notices = request.FileFindings };
        }

        var (result, unwritten) = CalculateAndWrite(context, model, request, answers);
        List<Finding> notices = [.. unwritten, .. request.FileFindings, .. model.Contents.Findings, .. result.Findings];
        if (result.Groups.Count == 0)
        {
            return new Outcome(Text.Get("settle-refused")) { Notices = notices };
        }

        var files = answers.YesNo(SettlementForm.Report) ? SaveReport(context, result, request, notices) : [];
        var fields = GroupFields.Group.Concat(result.Study == GroupStudy.Settlement ? [] : GroupFields.GroupBefore).ToList();
        var findings = result
            .Groups.SelectMany(group => group.Findings.Select(f => f.At(f.Source ?? group.Name)))
            .ToLookup(finding => finding.Severity == Severity.Error);
        int Count(Status status) => result.Groups.Count(group => group.Status == status);
        return new Outcome(
            Text.Get("settle-summary", result.Groups.Count, Count(Status.Ok), Count(Status.Warning), Count(Status.Fail)))
        {
            Notices = [.. notices, .. findings[true]],
            Details = [.. findings[false]],
            Table = ResultTable.Of(Columns.SelectMany(key => fields.Where(field => field.Key == key)), result.Groups),
            Files = files,
        };
    }

    private static (SiteSettlement Result, IReadOnlyList<Finding> Unwritten) CalculateAndWrite(
        CommandContext context,
        ModelDesign model,
        SettlementRequest request,
        FormAnswers answers)
    {
        var (title, language) = (Text.Get("settle-groups"), context.User.Language);
        using var progress = context.User.BeginWork(title);
        var result = request.Calculate(new Percentage(progress), progress.Cancellation);
        if (result.Groups.Count == 0)
        {
            return (result, []);
        }

        progress.Report(Text.Get("stage-writing"));
        var update = new ModelUpdate(context.Document) { ChangesNoInput = true };
        SettlementWriter.Plan(update, model, request.Piles, result, language);
        CommandContext.Remember(update, SettlementForm.Form, answers);
        return (result, update.Commit(title.In(language), progress.Cancellation));
    }

    private static string[] SaveReport(
        CommandContext context,
        SiteSettlement result,
        SettlementRequest request,
        List<Finding> notices)
    {
        var file = ReportFile.Ask(context, Text.Get("settle-groups"), "settlement");
        if (file?.TrySave(request.FileFindings, (stream, options) => GroupReport.Write(stream, result, options)) is { } why)
        {
            notices.Add(Finding.Error(why));
            return [];
        }

        return file is null ? [] : [file.Path];
    }

    // Progress<T> would post to Revit's thread, which is busy with this work.
    private sealed class Percentage(IWorkProgress progress) : IProgress<double>
    {
        public void Report(double value) => progress.Report(Text.Get("settle-progress", 100 * value));
    }
}
