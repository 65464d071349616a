namespace Tsubasa.Revit.Tests.Commands;

public sealed class FailureTests : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly TestModel _model = new();
    private readonly string _before;

    public FailureTests()
    {
        _model.Borehole("BH1", 0, 0);
        _model.Pile("P1", 0, 0);
        _model.Pile("P2", 1, 0);
        _model.LogPath = _folder.PathOf("logs/errors.log");
        _model.Document.Application.SharedParametersFilename = _folder.Write("office.txt", "office parameters");
        _before = _model.Snapshot();
    }

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_failure_at_any_write_of_a_design_leaves_the_model_untouched() => FailEachWrite<DesignPilesCommand>();

    [Fact]
    public void A_failure_at_any_write_of_a_spacing_check_leaves_the_model_untouched() => FailEachWrite<CheckSpacingCommand>();

    [Fact]
    public void A_failure_at_any_write_of_placing_piles_leaves_the_model_untouched()
    {
        _model.User.Files = [_folder.Write("piles.csv", "mark,x_m,y_m,head_level_m,length_m,diameter_mm,kind,load_kn\n"
            + "Q1,9,9,0,20,400,square,500")];

        FailEachWrite<PlacePilesCommand>();
    }

    [Fact]
    public void A_commit_that_Revit_rolls_back_is_not_reported_as_done()
    {
        _model.Document.RefusesCommits = true;

        Assert.Equal(Result.Cancelled, _model.Run<CheckSpacingCommand>());

        Assert.Single(_model.User.Notices("commit-refused"));
        Assert.Empty(_model.UiDocument.Selection.GetElementIds());
        Assert.Equal(_before, _model.Snapshot());
    }

    [Fact]
    public void Cancelling_while_writing_leaves_the_model_untouched()
    {
        using var cancellation = new CancellationTokenSource();
        _model.User.Cancellation = cancellation.Token;
        _model.Document.BeforeChange = cancellation.Cancel;

        Assert.Equal(Result.Cancelled, _model.Run<DesignPilesCommand>());

        Assert.Equal(_before, _model.Snapshot());
    }

    [Theory]
    [InlineData(true, "needs-project")]
    [InlineData(false, "model-read-only")]
    public void A_document_that_cannot_take_results_is_refused(bool isFamily, string code)
    {
        (_model.Document.IsFamilyDocument, _model.Document.IsReadOnly) = (isFamily, !isFamily);

        Assert.Equal(Result.Cancelled, _model.Run<DesignPilesCommand>());

        Assert.Single(_model.User.Notices(code));
    }

    [Fact]
    public void A_log_that_cannot_be_written_does_not_hide_the_failure()
    {
        _model.LogPath = _folder.Root;
        _model.Document.BeforeChange = () => throw new InvalidOperationException("Injected.");

        Assert.Equal(Result.Failed, _model.Run<DesignPilesCommand>());

        Assert.Equal("failure-cause", Assert.Single(_model.User.Last.Notices).Code);
    }

    private void FailEachWrite<TCommand>()
        where TCommand : TsubasaCommand, new()
    {
        Failures.AssertLeaveNoTrace<TCommand>(_model, most: int.MaxValue);

        Assert.Equal("office parameters", File.ReadAllText(_model.Document.Application.SharedParametersFilename));
        Assert.Equal("command-failed", _model.User.Last.Headline.Key);
        Assert.Contains("InvalidOperationException: Injected.", File.ReadAllText(_model.LogPath));
    }
}
