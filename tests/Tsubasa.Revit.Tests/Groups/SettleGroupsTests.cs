using Tsubasa.Core.Groups;
using Tsubasa.Core.Piles;
using Tsubasa.Exchange;
using Tsubasa.Revit.Designing;
using Tsubasa.Revit.Groups;
using Tsubasa.Revit.Staleness;

namespace Tsubasa.Revit.Tests.Groups;

public sealed class SettleGroupsTests : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly TestModel _model = new(east: 3, north: -2, degrees: 30);
    private readonly Pile[] _piles = [.. PileFiles.Read(Example("piles")).Items.Select(e => e.Pile with { Modulus = null })];
    private readonly List<FamilyInstance> _elements;

    public SettleGroupsTests()
    {
        _elements = _model.PlaceAll(_piles);
        _model.Import(Example("boreholes"));
        _model.User.Answers["load"] = 900.0;
    }

    private FamilyInstance Centre => _elements[7];

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_selected_cap_gets_what_the_core_gives_for_the_same_tables()
    {
        _model.UiDocument.Selection.SetElementIds([Centre.SuperComponent.Id]);
        (_model.User.Answers["my"], _model.User.SavePath) = (100.0, _folder.PathOf("sheet.html"));
        var site = new Core.Sites.Site(
            [.. _piles.Skip(3).Select(PileEntry.Of)],
            BoreholeFiles.Read([Example("boreholes")]).Items);
        var expected = new GroupAnalysis(site, [new(900, MomentY: 100)], new()).Settle().Groups[0];

        Assert.Equal(Result.Succeeded, _model.Run<SettleGroupsCommand>());

        Assert.All(expected.Piles.Zip(_elements.Skip(3)), pair =>
        {
            Near.Equal(pair.First.Load.Value, pair.Second.Kilonewtons("Tsubasa Settlement Load"), 1e-6);
            Near.Equal(pair.First.Settlement.Value, pair.Second.Metres("Tsubasa Settlement"), 1e-6);
            Near.Equal(expected.Efficiency.Value, pair.Second.Raw("Tsubasa Group Efficiency"), 1e-6);
        });
        Assert.Null(_elements[0].Metres("Tsubasa Settlement"));
        Assert.Contains("<svg", File.ReadAllText(Assert.Single(_model.User.Last.Files)));
    }

    [Fact]
    public void One_selected_pile_brings_its_group()
    {
        _model.UiDocument.Selection.SetElementIds([_elements[0].Id]);

        _model.Run<SettleGroupsCommand>();

        Near.Equal(900, _elements.Sum(element => element.Kilonewtons("Tsubasa Settlement Load")), 1e-6);
        Assert.NotNull(_elements[2].Metres("Tsubasa Settlement"));
    }

    [Fact]
    public void An_overload_clears_the_old_numbers()
    {
        _model.Run<SettleGroupsCommand>();
        _model.User.Answers["load"] = 90_000.0;

        _model.Run<SettleGroupsCommand>();

        Assert.Null(Centre.Metres("Tsubasa Settlement"));
        Assert.Equal("fail", Centre.Words("Tsubasa Group Status"));
        Assert.Equal(2, _model.User.Notices("group-beyond-capacity").Count());
    }

    [Fact]
    public void A_study_leaves_the_results_as_modelled_and_adds_its_own()
    {
        _model.Run<SettleGroupsCommand>();
        var modelled = _elements[11].Metres("Tsubasa Settlement").Value;
        (_model.User.Answers["study"], _model.User.Files) = (GroupStudy.AsBuilt, [Example("as-built")]);

        _model.Run<SettleGroupsCommand>();

        Near.Equal(modelled, _elements[11].Metres("Tsubasa Settlement"));
        Near.Equal(7.5, _elements[11].Metres("Tsubasa Study Length"));
        Assert.True(_elements[11].Metres("Tsubasa Study Settlement") > modelled);

        (_model.User.Answers["study"], _model.User.Answers["limit"]) = (GroupStudy.LengthSearch, 12.0);
        _model.User.Answers["length-step"] = 2.0;
        _model.Run<SettleGroupsCommand>();

        Assert.Equal("length_search", Centre.Words("Tsubasa Study"));
        Assert.All(_elements, element => Assert.InRange(element.Metres("Tsubasa Study Settlement").Value, 0, 0.012));
    }

    [Fact]
    public void Changing_one_pile_makes_its_whole_group_stale()
    {
        _model.Run<SettleGroupsCommand>();
        Assert.Empty(Stale());

        _model.Set(_elements[1], Value.Metres("Pile Length", 11));

        Assert.Equal(_elements.Take(3), Stale());
    }

    [Fact]
    public void Cancelling_changes_nothing()
    {
        var before = _model.Snapshot();
        _model.User.CancelsForms = true;

        Assert.Equal(Result.Cancelled, _model.Run<SettleGroupsCommand>());
        Assert.Equal(before, _model.Snapshot());
    }

    private static string Example(string name) => Repository.PathOf($"examples/mixed-group/{name}.csv");

    private IEnumerable<Element> Stale() =>
        StaleResults
            .Find(ModelDesign.Of(new CommandContext(_model.UiDocument, _model.User), _model.User.Title))
            .Select(row => row.Element);
}
