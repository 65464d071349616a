using Tsubasa.Core.Design;
using Tsubasa.Core.Findings;
using Tsubasa.Core.Ground;
using Tsubasa.Core.Piles;
using Tsubasa.Core.Sites;
using Tsubasa.Core.Steel;

namespace Tsubasa.Core.Optimisation;

/// <summary>What all the searches of one site share.</summary>
internal sealed record SearchContext(
    CheckedPile[] Piles,
    SiteGround Ground,
    Layout Layout,
    DesignSettings Settings,
    OptimiseOptions Options);

/// <summary>
/// The search for one task. Each family starts at the shortest length that the stations do not rule out, which bounds its
/// cost from below. The cheapest is designed in full and, if it fails, moves on to its next length; so the first to pass is
/// the best there is.
/// </summary>
internal sealed class TaskSearch
{
    private const double DeepestToe = 77;

    private static readonly HashSet<string> AvoidedWarnings =
    [
        "bearing-layer-loose",
        "bearing-layer-liquefiable",
        "thin-layer",
        "thin-layer-weak-test",
        "thin-layer-log-ends",
        "preexcavation-into-bearing-layer",
        "hard-layer",
        "very-hard-test",
        "rock-above-toe",
    ];

    private readonly SearchContext _context;
    private readonly SizingTask _task;
    private readonly Pile[] _piles;
    private readonly List<Finding> _scratch = [];
    private readonly List<(Pile Pile, GroundProfile Ground)> _placings = [];
    private readonly List<(double Length, ToeStation[] Stations)> _lengths = [];

    public TaskSearch(SearchContext context, SizingTask task)
    {
        (_context, _task) = (context, task);
        _piles = Array.ConvertAll(task.Members, i => context.Piles[i].Placed!);
        for (var m = 0; m < _piles.Length; m++)
        {
            var logs = context.Ground.Candidates(context.Piles[task.Members[m]].Entry, _piles[m], _scratch);
            if (logs.Length == 0 || !logs.All(log => log is { IsUsable: true, Borehole.GroundLevel: not null }))
            {
                return;
            }

            _placings.AddRange(logs.Select(log => (_piles[m], log)));
        }

        HasGround = true;
        foreach (var length in task.Restriction!.Length is { } only ? [only] : SteppedLengths())
        {
            AddStations(length);
        }
    }

    private bool HasGround { get; }

    /// <summary>The best of each family, the cheapest first. Take only as many as are needed: each costs a full design.</summary>
    public IEnumerable<Choice> BestFirst(PileType[][] families, bool mindSpacing = true)
    {
        var open = families.Select(family => Next(family, 0)).OfType<Candidate>().ToList();
        while (open.Count > 0)
        {
            var best = open.Aggregate((a, b) => IsCheaper(b.Type, b.Cost, a.Type, a.Cost) ? b : a);
            open.Remove(best);
            var length = _lengths[best.At].Length;
            var trials = Array.ConvertAll(_piles, pile => best.Type.Make(pile, length));

            // A longer pile is never farther from its neighbours, so a clash ends the family.
            if (mindSpacing && _context.Layout.Obstacle(_task.Members, trials) is not null)
            {
                continue;
            }

            if (FirstFault(trials) is null)
            {
                yield return new Choice(best.Type, length, _piles.Length);
            }
            else if (Next(best.Family, best.At + 1) is { } longer)
            {
                open.Add(longer);
            }
        }
    }

    /// <summary>Every type that passes, at its shortest length.</summary>
    public IEnumerable<(PileType Type, double Length)> All(PileType[][] families) =>
        from family in families
        from best in BestFirst([family])
        let needed = NeededStrength(_lengths.Find(each => each.Length == best.Length).Stations, best.Type.Diameter)
        from type in family
        where type.Strength >= needed
        select (type, best.Length);

    public Finding WhyNothingWorks(PileType[][] families)
    {
        if (BestFirst(families, mindSpacing: false).FirstOrDefault() is { } crowded)
        {
            var trials = Array.ConvertAll(_piles, pile => crowded.Type.Make(pile, crowded.Length));
            var neighbour = _context.Layout.Obstacle(_task.Members, trials) is { } index ? _context.Piles[index].Entry.Name : "";
            return Finding.Error(Text.Get("optimise-spacing", crowded.Type.Name, crowded.Length, neighbour), Clauses.Spacing);
        }

        if (families.Length == 0 || _lengths.Count == 0)
        {
            return Finding.Error(
                families.Length == 0 ? Text.Get("optimise-no-type")
                : HasGround ? Text.Get("optimise-no-bearing")
                : Text.Get("optimise-no-borehole"));
        }

        var strongest = families.SelectMany(family => family).MaxBy(type => (type.WingDiameter, type.Strength))!;
        var longest = _lengths[^1].Length;
        var fault = FirstFault(Array.ConvertAll(_piles, pile => strongest.Make(pile, longest)));
        return Finding.Error(Text.Get("optimise-nothing-passes", strongest.Name, longest, fault?.Message));
    }

    private static bool IsCheaper(PileType type, double cost, PileType rival, double rivalCost) =>
        cost < rivalCost || (cost == rivalCost && type.Index < rival.Index);

    private IEnumerable<double> SteppedLengths()
    {
        var step = _context.Options.LengthStep;
        var longest = _placings.Min(placing =>
            (placing.Pile.Head.Z - placing.Ground.Borehole.GroundLevel!.Value + Math.Min(placing.Ground.Bottom, DeepestToe))
            / Math.Cos(Units.Radians(placing.Pile.Batter)));
        var count = (int)(Math.Clamp(longest + Units.LengthTolerance, 0, PileChecks.GreatestLength) / step);
        return Enumerable.Range(1, count).Select(steps => Math.Round(steps * step, 6));
    }

    private void AddStations(double length)
    {
        var stations = new ToeStation[_placings.Count];
        for (var p = 0; p < stations.Length; p++)
        {
            _scratch.Clear();
            var (pile, ground) = _placings[p];
            if (ToeStation.At(pile with { Length = length }, ground, _context.Settings.ToeNRule, _scratch) is not { } station)
            {
                return;
            }

            stations[p] = station;
        }

        _lengths.Add((length, stations));
    }

    /// <summary>The family's cheapest type at its first length, from a given one on, that cannot be ruled out.</summary>
    private Candidate? Next(PileType[] family, int from)
    {
        var (diameter, wing) = (family[0].Diameter, family[0].WingDiameter);
        var isNarrow = WingRatios.ClassOf(family[0].WingRatio) == WingClass.OneAndAHalf;
        for (var at = from; at < _lengths.Count; at++)
        {
            var (length, stations) = _lengths[at];
            var mayCarry = true;
            for (var p = 0; p < stations.Length && mayCarry; p++)
            {
                mayCarry = stations[p].MayCarry(_placings[p].Pile.Loads, diameter, wing, isNarrow, _context.Settings);
            }

            if (mayCarry)
            {
                // The drag, and so the steel that is needed, never falls as the pile gets longer.
                return Cheapest(family, NeededStrength(stations, diameter), length) is { } type
                    ? new Candidate(family, at, type, type.Cost(length))
                    : null;
            }
        }

        return null;
    }

    private static PileType? Cheapest(PileType[] family, double neededStrength, double length)
    {
        PileType? best = null;
        foreach (var type in family)
        {
            if (type.Strength >= neededStrength && (best is null || IsCheaper(type, type.Cost(length), best, best.Cost(length))))
            {
                best = type;
            }
        }

        return best;
    }

    private double NeededStrength(ToeStation[] stations, double diameter)
    {
        var needed = 0.0;
        for (var p = 0; p < stations.Length; p++)
        {
            var (loads, drag) = (_placings[p].Pile.Loads, stations[p].Drag * diameter);
            var normal = Math.Max((loads.Compression ?? 0) + drag, loads.Uplift ?? 0);
            var seismic = Math.Max(loads.SeismicCompression + drag ?? 0, loads.SeismicUplift ?? 0);
            needed = Math.Max(needed, Math.Max(normal, seismic / PipeSection.SeismicIncrease));
        }

        return needed;
    }

    private Finding? FirstFault(Pile[] trials)
    {
        var designer = new PileDesigner(_context.Ground, _context.Settings);
        for (var m = 0; m < trials.Length; m++)
        {
            _scratch.Clear();
            designer.Design(_context.Piles[_task.Members[m]].Entry, trials[m], _scratch);
            if (_scratch.Find(IsFault) is { } fault)
            {
                return fault;
            }
        }

        return null;
    }

    private bool IsFault(Finding finding) =>
        finding.Severity == Severity.Error || (_context.Options.AvoidWarnings && AvoidedWarnings.Contains(finding.Code));

    private sealed record Candidate(PileType[] Family, int At, PileType Type, double Cost);
}
