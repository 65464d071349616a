using Tsubasa.Core.Localisation;

namespace Tsubasa.Revit.Tests.Caps;

public sealed partial class CapLoadsTests
{
    [Fact]
    public void Loose_piles_belong_to_the_slab_that_holds_their_heads_and_not_to_its_box_or_its_blinding()
    {
        _model.Slab("C1", bottom: 0);
        _model.Slab("Blinding", bottom: -0.1, thickness: 0.1);
        var outside = _model.Pile("Out", 2.8, 2.8);

        Run("c1,2000");

        Assert.Equal([500.0, 500, 500, 500], Pushes);
        Assert.Equal(("C1", null), (_piles[0].Words("Tsubasa Cap"), outside.Raw(Push)));
        Assert.Single(_model.User.Notices("cap-loads-capless"));
    }

    [Theory]
    [InlineData("cap-loads-pile-near")]
    [InlineData("cap-loads-pile-in-two")]
    [InlineData("cap-loads-mixed")]
    [InlineData("cap-loads-mark-shared")]
    public void A_cap_whose_piles_are_in_doubt_gets_no_forces(string doubt)
    {
        _model.Slab("C1", bottom: -0.1);
        Action spoil = doubt switch
        {
            "cap-loads-pile-near" => () => _model.Move(_piles[0], 1, 1, -0.4),
            "cap-loads-pile-in-two" => () => _model.Slab("C2", bottom: -0.2),
            "cap-loads-mixed" => () => Nest("C3", _piles[0]),
            _ => () => Nest("C1", _model.Pile("Far", 30, 0)),
        };
        spoil();

        Assert.Equal(Result.Succeeded, Run("C1,2000"));

        Assert.Single(_model.User.Notices(doubt));
        Assert.Equal([-1.0, -1, -1, -1], Pushes);
        _model.User.Last.Notices.ToList().ForEach(notice => Assert.NotEmpty(notice.Describe(Language.Vietnamese)));
    }

    [Theory]
    [InlineData("moved")]
    [InlineData("deleted")]
    [InlineData("reshaped by its type")]
    public void Editing_a_slab_makes_its_piles_cap_results_stale(string edit)
    {
        var slab = _model.Slab("C1", bottom: -0.1);
        var type = _model.Document.GetElement(slab.GetTypeId())!;
        _model.Watch();
        Run("C1,2000");
        _model.Drag(slab, 0.1, 0);
        Assert.All(_piles, pile => Assert.Equal("current", pile.Words(State)));

        _ = edit switch
        {
            "moved" => _model.Drag(slab, 2, 0),
            "deleted" => _model.Edit(() => _model.Document.Delete(slab.Id)),
            _ => _model.Edit(() => type.Change(slab.Shape, [slab.Shape![1].Moved(XYZ.BasisZ)], shape => slab.Shape = shape)),
        };

        Assert.All(_piles, pile => Assert.Equal("stale", pile.Words(State)));
    }

    [Fact]
    public void One_selected_pile_brings_its_whole_cap_and_no_other()
    {
        Nest("C1", _piles);
        var other = _model.Pile("Q", 30, 0);
        Nest("C2", other);
        _model.Select(_piles[0]);

        Run("C1,2000\nC2,300\nC9,100");

        Assert.Equal([500.0, 500, 500, 500], Pushes);
        Assert.Null(other.Raw(Push));
        Assert.Contains("C9", Assert.Single(_model.User.Notices("cap-unknown")).ToString());
    }

    [Fact]
    public void Grouped_piles_get_text_and_a_colleagues_pile_is_listed()
    {
        _model.Slab("C1", bottom: 0);
        _model.Group(_piles[0]);
        (_model.Document.IsWorkshared, _piles[1].OtherOwner) = (true, "colleague");

        Assert.Equal(Result.Succeeded, Run("C1,2000"));

        Assert.Equal([-1.0, -1, 500, 500], Pushes);
        Assert.Equal(("500 kN", "500.000 kN"), (_piles[0].Words(Push + " (text)"), _piles[0].Words(Imported + " (text)")));
        Assert.Single(_model.User.Notices("element-owned"));
    }
}
