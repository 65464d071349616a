using System.Text;
using Tsubasa.Core.Design;
using Tsubasa.Core.Localisation;
using Tsubasa.Reports;
using Tsubasa.Reports.Design;
using Tsubasa.Revit.Reporting;

namespace Tsubasa.Revit.Tests.Reporting;

public sealed class CalculationReportTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(Language.English)]
    [InlineData(Language.Vietnamese)]
    public void The_schedule_is_that_of_the_files_and_the_model_is_not_changed(Language language)
    {
        var (model, _) = RiversideModel.Build(27.5);
        (model.User.SavePath, model.User.Language) = (_folder.Write("report.html", "old"), language);
        using var expected = new MemoryStream();
        DesignReport.Write(expected, SiteDesigner.Design(RiversideModel.Site), new ReportOptions { Language = language });
        static string Schedule(string page) => page.Split("<table").Skip(1).Select(rest => rest.Split("</table>")[0])
            .First(table => table.Contains(">P01<") && table.Contains(">EX1<") && table.Contains(">BH3<"));

        Assert.Equal(Result.Succeeded, model.Run<CalculationReportCommand>());

        var written = File.ReadAllText(Assert.Single(model.User.Last.Files));
        Assert.Equal(Schedule(Encoding.UTF8.GetString(expected.ToArray())), Schedule(written));
        Assert.Equal(0, model.Calls("Transaction"));
    }

    [Fact]
    public void A_selection_is_reported_afresh_with_its_clashes_and_says_that_it_is_a_part()
    {
        var model = Small();
        var near = model.Pile("Near", 9, 0);
        model.Pile("Unselected", 40, 0);
        model.Run<DesignPilesCommand>();
        model.Move(near, 1, 0);
        model.Select(near);

        Assert.Equal(Result.Succeeded, model.Run<CalculationReportCommand>());

        var page = File.ReadAllText(model.User.SavePath!);
        Assert.Contains("1 of its 3 piles", page);
        Assert.Contains(">First<", page);
        Assert.DoesNotContain("Unselected", page);
        Assert.Single(model.User.Notices("export-model-stale"));
    }

    [Fact]
    public void Cancelling_or_a_bad_path_leaves_no_file()
    {
        var model = Small();
        model.User.SavePath = null;
        Assert.Equal(Result.Cancelled, model.Run<CalculationReportCommand>());
        model.User.SavePath = _folder.PathOf("missing/report.html");

        Assert.Equal(Result.Cancelled, model.Run<CalculationReportCommand>());

        Assert.Single(model.User.Notices("export-unwritable"));
        Assert.Empty(Directory.GetFileSystemEntries(_folder.Root));
    }

    private TestModel Small()
    {
        var model = new TestModel { User = { SavePath = _folder.PathOf("report.html") } };
        model.Borehole("BH1", 0, 0);
        model.Pile("First", 0, 0);
        return model;
    }
}
