using static Tsubasa.Cli.Tests.SmallSite;

namespace Tsubasa.Cli.Tests;

public sealed class OtherCommandsTests : IDisposable
{
    private readonly SmallSite _site = new();

    public void Dispose() => _site.Dispose();

    [Theory]
    [InlineData("1.5", 0)]
    [InlineData("1.4", 1)]
    public void Spacing_needs_no_borehole_and_no_wall(string x, int clashes)
    {
        var run = ToolRun.Of("spacing", _site.Piles($"P1,0,0,0,15,600,,1.5,,\nP2,{x},0,0,15,600,,1.5,,"), "--json");

        Assert.Equal((clashes, clashes), (run.Exit, run.Rows("clashes").Length));
        Assert.Empty("mark x_m y_m diameter_mm length_m".Split(' ').Except(run.Rows("piles")[0].Keys()));
        Assert.All(run.Rows("clashes"), c => Assert.Equal(("P1", "P2", 1.4), (c.Word("a"), c.Word("b"), c.Number("distance_m"))));
    }

    [Fact]
    public void Boreholes_lists_layers_with_capped_means_and_tests_uncapped()
    {
        var tests = _site.Folder.Write("spt.csv", "borehole,depth_m,n\nBH1,2,30\nBH1,4,50/100");

        var run = ToolRun.Of("boreholes", _site.Logs("BH1,1,2,3,1,10,Dense SAND,"), tests, "--json");

        var log = Assert.Single(run.Rows("boreholes"));
        Assert.Empty("id x_m y_m ground_level_m water_depth_m".Split(' ').Except(log.Keys()));
        var layer = Assert.Single(log.GetProperty("layers").EnumerateArray());
        Assert.Equal(
            (0, "sand", 40, "assumed"),
            (run.Exit, layer.Word("soil"), layer.Number("n"), layer.Word("unit_weight_source")));
        Assert.Equal(150, log.GetProperty("tests")[1].Number("n"));
    }

    [Fact]
    public void A_borehole_in_two_files_is_refused()
    {
        var copy = _site.Folder.Write("copy.csv", File.ReadAllText(_site.Logs(SoundLog)));

        var run = ToolRun.Of("boreholes", _site.Logs(), copy);

        Assert.Equal(2, run.Exit);
        Assert.StartsWith("copy.csv:2", run.Error);
    }

    [SampleFact]
    public void Every_real_log_is_accepted() =>
        Assert.All(Directory.GetFiles(Repository.Sample("ags")), file =>
            Assert.Equal(0, ToolRun.Of("boreholes", file, "--lang", "vi").Exit));

    [Theory]
    [InlineData("", 2)]
    [InlineData("sketch", 2)]
    [InlineData("design piles.csv", 2)]
    [InlineData("spacing piles.csv --plain-pile-spacing", 2)]
    [InlineData("design --help --lang vi", 0)]
    public void Help_succeeds_and_wrong_usage_is_refused(string line, int exit)
    {
        var run = ToolRun.Of(line.Split(' ', StringSplitOptions.RemoveEmptyEntries));

        Assert.Equal(
            (exit, exit == 0, exit == 2),
            (run.Exit, run.Output.Contains("Hệ số an toàn"), run.Error.Contains("--help")));
    }
}
