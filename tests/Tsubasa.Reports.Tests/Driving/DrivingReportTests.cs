using System.Text.RegularExpressions;
using System.Xml.Linq;
using Tsubasa.Core.Driving;
using Tsubasa.Core.Ground;
using Tsubasa.Core.Localisation;
using Tsubasa.Reports.Driving;

namespace Tsubasa.Reports.Tests.Driving;

public class DrivingReportTests
{
    private static readonly DrivingJob Job = new(
        [new(8, new(SectionShape.Round, 0.5, 0.09)) { Strands = 6 }],
        new(35e6) { Strength = 60_000 },
        new(3, 0.5, new() { Material = CushionMaterial.Oak, Thickness = 0.1 }))
    {
        Borehole = new() { Id = "<b>1", Layers = [new(0, 5, SoilClass.Clay) { N = 3 }, new(5, 9, SoilClass.Rock) { N = 99 }] },
        Settings = new() { DepthStep = 2, ResistanceFactor = 3 },
    };

    [BrowserFact]
    public Task Every_formula_can_be_followed_with_a_calculator() =>
        Browser.AssertFormulasAddUp(stream => DrivingReport.Write(stream, DrivingAnalysis.Run(Job), new()), atLeast: 10);

    [Theory]
    [InlineData(Language.English, true, 3)]
    [InlineData(Language.Vietnamese, true, 3)]
    [InlineData(Language.English, false, 1)]
    public void The_sheet_prints_the_result_with_sound_drawings_even_at_refusal(Language language, bool inGround, int drawings)
    {
        var result = DrivingAnalysis.Run(inGround ? Job : Job with { Borehole = null, Concrete = new(35e6) });

        var html = ReportText.Of(stream => DrivingReport.Write(stream, result, new() { Language = language }));

        var pictures = Regex.Matches(html, "<svg.*?</svg>").Select(match => XElement.Parse(match.Value)).ToList();
        var tension = result.Study.GreatestTension.Blow.Tension.Stress / 1000;
        Assert.Equal((inGround, drawings), (result.Study.FirstRefusal is not null, pictures.Count));
        Assert.All(pictures.Descendants().Attributes(), value => Assert.DoesNotMatch("–|NaN|∞", value.Value));
        Assert.Contains(FormattableString.Invariant($">{tension:0.00}<"), html, StringComparison.Ordinal);
        Assert.DoesNotContain("<b>1", html, StringComparison.Ordinal);
    }
}
