using Tsubasa.Core.Findings;
using Tsubasa.Core.Piles;

namespace Tsubasa.Core.Optimisation;

/// <summary>Searches each task alone, then settles what they share: the number of types, and the room between them.</summary>
internal sealed class SiteSearch(SearchContext context, List<SizingTask> tasks, CancellationToken cancellation)
{
    private const int RunnersUp = 3;

    private readonly Choice[][] _choices = [.. tasks.Select(_ => Array.Empty<Choice>())];
    private readonly int[] _searched = [.. Enumerable.Range(0, tasks.Count).Where(t => tasks[t].Restriction is not null)];

    /// <summary>For each task its choices, the best first, or why it has none.</summary>
    public (Choice[] Choices, Finding? Reason)[] Run(Catalogue catalogue, List<Finding> findings)
    {
        ForEach(_searched, t => _choices[t] = Search(t, catalogue));
        var served = Array.FindAll(_searched, t => _choices[t].Length > 0);
        var allowed = catalogue;
        if (served.Select(t => _choices[t][0].Type).Distinct().Count() > context.Options.GreatestTypeCount)
        {
            allowed = FewTypes(catalogue, served, context.Options.GreatestTypeCount.Value, findings);
            ForEach(served, t => _choices[t] = Search(t, allowed));
        }
        else if (context.Options.GreatestTypeCount is not null)
        {
            allowed = new Catalogue([.. served.Select(t => _choices[t][0].Type).Distinct()]);
        }

        Array.ForEach(_searched, Settle);
        if (MakeRoom(allowed) is > 0 and var moved)
        {
            findings.Add(Finding.Info(Text.Get("optimise-made-room", moved)));
        }

        var results = tasks.Select(task => (Array.Empty<Choice>(), task.Reason)).ToArray();
        ForEach(_searched, t => results[t] = _choices[t].Length > 0
            ? ([.. _choices[t].Where(choice => Obstacle(t, choice) is null)], null)
            : ([], Explain(t, catalogue)));
        return results;
    }

    private Choice[] Search(int t, Catalogue catalogue) =>
        [.. new TaskSearch(context, tasks[t]).BestFirst(catalogue.Families(tasks[t].Restriction!)).Take(1 + RunnersUp)];

    private Finding Explain(int t, Catalogue catalogue) =>
        context.Options.GreatestTypeCount is { } count && Search(t, catalogue) is [var free, ..]
            ? Finding.Error(Text.Get("optimise-too-few-types", count, free.Type.Name))
            : new TaskSearch(context, tasks[t]).WhyNothingWorks(catalogue.Families(tasks[t].Restriction!));

    private Catalogue FewTypes(Catalogue catalogue, int[] served, int count, List<Finding> findings)
    {
        double[][] costs = [.. catalogue.Types.Select(_ => Enumerable.Repeat(double.PositiveInfinity, served.Length).ToArray())];
        ForEach([.. Enumerable.Range(0, served.Length)], column =>
        {
            var task = tasks[served[column]];
            foreach (var (type, length) in new TaskSearch(context, task).All(catalogue.Families(task.Restriction!)))
            {
                costs[type.Index][column] = task.Members.Length * type.Cost(length);
            }
        });

        var (picked, isProven) = TypeSelection.Pick(costs, count, cancellation);
        if (!isProven)
        {
            findings.Add(Finding.Info(Text.Get("optimise-types-unproven", count)));
        }

        return new Catalogue([.. picked.Select(index => catalogue.Types[index])]);
    }

    /// <summary>
    /// Two choices that each keep their own distance can still leave too little between their wings. The one that loses
    /// less by it gives way. Returns how many did.
    /// </summary>
    private int MakeRoom(Catalogue catalogue)
    {
        var taskOf = _searched
            .SelectMany(t => tasks[t].Members.Select(member => (member, t)))
            .ToDictionary(each => each.member, each => each.t);
        var moved = 0;
        for (var isSettled = false; !isSettled;)
        {
            isSettled = true;
            foreach (var t in _searched)
            {
                while (_choices[t] is [var chosen, ..] && Obstacle(t, chosen) is { } neighbour)
                {
                    cancellation.ThrowIfCancellationRequested();
                    int[] parties = taskOf.TryGetValue(neighbour, out var other) && IsCrowded(other) ? [t, other] : [t];
                    var (yielding, choices) = parties
                        .Select(party => (Task: party, Choices: Search(party, catalogue)))
                        .MinBy(each =>
                            each.Choices is [var next, ..] ? next.Cost - _choices[each.Task][0].Cost : double.PositiveInfinity);
                    _choices[yielding] = choices;
                    Settle(yielding);
                    moved++;

                    // A task that is left with no choice is its old size again, which may crowd those already passed.
                    isSettled &= choices.Length > 0;
                }
            }
        }

        return moved;
    }

    private bool IsCrowded(int t) => _choices[t] is [var chosen, ..] && Obstacle(t, chosen) is not null;

    private int? Obstacle(int t, Choice choice) => context.Layout.Obstacle(tasks[t].Members, Piles(t, choice));

    private void Settle(int t)
    {
        foreach (var (member, pile) in tasks[t].Members.Zip(Piles(t, _choices[t].FirstOrDefault())))
        {
            context.Layout.Settle(member, pile);
        }
    }

    private Pile[] Piles(int t, Choice? choice) =>
        Array.ConvertAll(tasks[t].Members, i =>
            choice?.Type.Make(context.Piles[i].Placed!, choice.Length) ?? context.Piles[i].Placed!);

    private void ForEach(int[] items, Action<int> work) =>
        Parallel.ForEach(items, new ParallelOptions { CancellationToken = cancellation }, work);
}
