namespace Tsubasa.Revit.Tests;

internal static class Failures
{
    /// <summary>Fails the command at up to so many writes spread over its run, the first and the last among them.</summary>
    public static void AssertLeaveNoTrace<TCommand>(TestModel model, int most = 13)
        where TCommand : TsubasaCommand, new()
    {
        var before = model.Snapshot();
        Assert.Equal(Result.Succeeded, model.Run<TCommand>());
        var writes = model.Calls("Write");
        var count = Math.Min(most, writes);
        model.Document.UndoSteps.Pop().Undo();
        Assert.Equal(before, model.Snapshot());
        foreach (var failing in Enumerable.Range(0, count).Select(part => part * (writes - 1) / (count - 1)))
        {
            var left = failing;
            model.Document.BeforeChange = () => _ = left-- > 0 ? 0 : throw new InvalidOperationException("Injected.");

            Assert.Equal(Result.Failed, model.Run<TCommand>());

            Assert.Equal(before, model.Snapshot());
        }
    }
}
