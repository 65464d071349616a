using System.Diagnostics;
using System.Windows.Controls;
using System.Windows.Controls.Primitives;
using Tsubasa.Revit.Windows;
using Tsubasa.ViewModels.Dialogs;
using Tsubasa.ViewModels.Results;
using Tsubasa.Views.Controls;
using Text = Tsubasa.Revit.Text;

namespace Tsubasa.WindowHost;

/// <summary>A busy thread, a fault in a window, and a large model.</summary>
internal static class Strains
{
    public static void Cancelling(Session session)
    {
        session.InProgress = window =>
        {
            session.Picture(window, "progress");
            window.All<Button>().Single().Press();
        };
        using var work = session.Services.User.BeginWork(Text.Get("design-piles"));
        work.Report(Text.Get("stage-calculating"));

        // Like Revit's thread during a command, this one answers no message.
        var clock = Stopwatch.StartNew();
        while (!work.Cancellation.IsCancellationRequested && clock.Elapsed.TotalSeconds < 60)
        {
            Thread.Sleep(10);
        }

        Checks.That(work.Cancellation.IsCancellationRequested);
    }

    public static void Faults(Session session)
    {
        var reported = 0;
        session.AnyDialog = window =>
        {
            reported += ((OutcomeViewModel)window.DataContext).AllText().Contains("A planted fault") ? 1 : 0;
            session.Picture(window, "failure");
        };
        session.BuildExample();
        session.Run(new ResultsCommand());
        var button = session.Modeless!.All<Button>().First();
        button.Click += (_, _) => throw new InvalidOperationException("A planted fault");

        button.Press();

        Checks.That(
            reported == 1 && !session.Modeless!.IsVisible && File.ReadAllText(session.LogPath).Contains("A planted fault"));
        File.Delete(session.LogPath);

        session.AnyDialog = window =>
        {
            var ok = window.All<Button>().First();
            ok.Click += (_, _) => throw new FormatException("A planted fault");
            ok.Press();
        };
        try
        {
            session.Services.User.Ask(new(Text.Get("design-piles"), []));
            Checks.Fail("A dialog's exception did not reach the command that opened it.");
        }
        catch (FormatException exception)
        {
            Checks.That(exception.Message == "A planted fault");
        }
    }

    public static void LargeModel(Session session)
    {
        const int Count = 20_000;
        session.Model.Borehole("BH1", 604_400, 1_191_600);
        for (var i = 0; i < Count; i++)
        {
            session.Model.Pile(
                $"P{i + 1}",
                604_200 + i % 200 * 2.0,
                1_191_500 + i / 200 * 2.0,
                Value.Kilonewtons("Load", 500 + i % 997));
        }

        static void Time(string action, Action act)
        {
            var clock = Stopwatch.StartNew();
            act();
            Screen.Settle();
            Console.WriteLine($"  {action}: {clock.ElapsedMilliseconds} ms");
        }

        Time("read, design and open", () => session.Run(new ResultsCommand()));
        var grid = session.Modeless!.All<ResultGrid>().Single();
        var shown = (ResultsViewModel)session.Modeless!.DataContext;
        Time("scroll to the end", () => grid.ScrollIntoView(grid.Items[Count - 1]));
        Checks.That(grid.Items.Count == Count && grid.All<DataGridRow>().Count() < 60);
        Time("sort", grid.All<DataGridColumnHeader>().Single(header => header.Column == grid.Columns[3]).Press);
        Time("first search", () => shown.Piles.Search = "P19");
        Time("next search", () => shown.Piles.Search = "P1999");
        Checks.That(grid.Items.Count is > 10 and < 60);
        session.Picture(session.Modeless, "results-large");
    }
}
