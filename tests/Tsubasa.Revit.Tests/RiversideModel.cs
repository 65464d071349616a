using Tsubasa.Core.Sites;
using Tsubasa.Exchange;

namespace Tsubasa.Revit.Tests;

/// <summary>The riverside example as the core takes it, and as a model.</summary>
internal static class RiversideModel
{
    public static string[] Logs { get; } = [PathOf("boreholes"), PathOf("spt")];

    public static Site Site { get; } = new(PileFiles.Read(PathOf("piles")).Items, BoreholeFiles.Read(Logs).Items);

    public static string PathOf(string name) => Repository.PathOf($"examples/riverside/{name}.csv");

    /// <summary>With caps that nest their piles, or with every pile loose and naming its group.</summary>
    public static (TestModel Model, List<FamilyInstance> Piles) Build(double degrees, bool isNested = true)
    {
        var model = new TestModel(604_180, 1_191_470, 3.25, degrees);
        var piles = model.PlaceAll(Site.Piles.Select(entry => isNested ? entry.Pile! : entry.Pile! with { Group = null }));
        foreach (var (element, entry) in piles.Zip(Site.Piles))
        {
            model.Set(element, Words("Pile Group", element.SuperComponent is null ? entry.Pile!.Group : null));
        }

        Assert.Equal(Result.Succeeded, model.Import(Logs));
        return (model, piles);
    }
}
