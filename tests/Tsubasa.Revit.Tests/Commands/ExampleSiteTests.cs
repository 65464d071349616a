using Tsubasa.Core.Design;
using Tsubasa.Core.Localisation;
using Tsubasa.Core.Results;

namespace Tsubasa.Revit.Tests.Commands;

public sealed class ExampleSiteTests
{
    [Theory]
    [InlineData(0, 0, 0, 0)]
    [InlineData(604_180, 1_191_470, 3.25, 27.5)]
    [InlineData(604_900, 1_190_000, -12, -141)]
    public void The_model_gives_the_numbers_that_the_files_give(double east, double north, double elevation, double degrees)
    {
        var expected = SiteDesigner.Design(RiversideModel.Site);
        var model = new TestModel(east, north, elevation, degrees);
        var elements = model.PlaceAll(RiversideModel.Site.Piles.Select(entry => entry.Pile!));

        Assert.Equal(Result.Succeeded, model.Import(RiversideModel.Logs));
        Assert.Equal(Result.Succeeded, model.Run<DesignPilesCommand>());

        Assert.True(elements.Count(element => element.Raw("Tsubasa Ra") > 0) > 40);
        foreach (var (element, design) in elements.Zip(expected.Piles))
        {
            foreach (var field in DesignFields.All.Where(field => field.Parameter is not null && field.Key != "messages"))
            {
                var parameter = element.get_Parameter(field.Parameter!.Id)!;
                var where = $"{design.Mark} {field.Key}";
                Assert.Equal((where, field.TextOf(design, Language.English)), (where, parameter.AsString()));
                if (field.Quantity != Quantity.Text)
                {
                    var number = field.NumberOf(design) * InternalUnitsIn(field.Quantity);
                    Assert.Equal((where, number.HasValue), (where, parameter.HasValue));
                    Assert.True(Math.Abs(parameter.AsDouble() - (number ?? 0)) <= 1e-7 * Math.Abs(number ?? 0), where);
                }
            }

            Assert.All(design.Findings, f => Assert.Contains(f.Message.In(Language.English), element.Words("Tsubasa Messages")));
        }
    }

    /// <summary>From feet, kilograms, seconds and radians.</summary>
    private static double InternalUnitsIn(Quantity quantity) => quantity switch
    {
        Quantity.Number or Quantity.Kilograms => 1,
        Quantity.Metres => 1 / Foot,
        Quantity.Millimetres => 0.001 / Foot,
        Quantity.Kilonewtons or Quantity.KilonewtonsPerRadian => 1000 / Foot,
        Quantity.KilonewtonsPerMetre => 1000,
        Quantity.KilonewtonsPerCubicMetre => 1000 * Foot * Foot,
        Quantity.KilonewtonMetresPerRadian => 1000 / (Foot * Foot),
        _ => throw new ArgumentOutOfRangeException(nameof(quantity)),
    };
}
