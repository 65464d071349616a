using Tsubasa.Core.Design;
using Tsubasa.Core.Findings;
using Tsubasa.Core.Piles;

namespace Tsubasa.Core.Caps;

/// <summary>Solves the load cases of one cap.</summary>
internal sealed class CapSolver
{
    private const double GreatestLoad = 1e8;

    // A load this far outside its piles is in other coordinates than they are, m.
    private const double GreatestOverhang = 50;

    private readonly string _name;
    private readonly Finding? _obstacle;
    private readonly double _radius;
    private readonly Dictionary<LoadCase, (CapPile[] Piles, RigidCap? Cap, List<Finding> Findings)> _systems;

    /// <param name="name">The group.</param>
    /// <param name="piles">At least one, each with a position.</param>
    /// <param name="options">Fixity and limits.</param>
    /// <param name="obstacle">An error of the whole site that keeps every cap from being solved.</param>
    public CapSolver(string name, IReadOnlyList<PileDesign> piles, CapOptions options, Finding? obstacle)
    {
        (_name, _obstacle) = (name, obstacle);

        // Summed from the first head, so that map coordinates lose no precision.
        var heads = piles.Select(pile => pile.Entry.Pile!.Head).ToList();
        Centroid = heads[0] + heads.Aggregate(default(Point3), (sum, head) => sum + (head - heads[0])) * (1.0 / heads.Count);
        _radius = heads.Max(head => (head - Centroid).Length);
        _systems = Enum.GetValues<LoadCase>().ToDictionary(loadCase => loadCase, loadCase => Assemble(piles, loadCase, options));
    }

    public Point3 Centroid { get; }

    public CapCase Solve(CapLoad load, bool isRepeated)
    {
        var (piles, cap, systemFindings) = _systems[load.Case];
        List<Finding> findings = [.. load.Findings];
        var arm = new Point3(load.At.X ?? Centroid.X, load.At.Y ?? Centroid.Y, load.At.Level ?? Centroid.Z) - Centroid;
        CheckInput(load, arm, isRepeated, findings);
        var isSound = !findings.HasError();
        findings.AddRange(systemFindings);
        if (!isSound || cap is null)
        {
            return new CapCase(load, null, null, [], findings.ToArray());
        }

        var moment = load.Moment + arm.Cross(load.Force);
        if (cap.Solve(load.Force, moment) is not { } movement)
        {
            return new CapCase(
                load,
                moment,
                null,
                [],
                [.. load.Findings, Finding.Error(Text.Get("cap-unstable", _name, load.Name))]);
        }

        var forces = Array.ConvertAll(piles, pile => pile.Under(movement));
        CapFindings.AddExceeded(load, forces, findings);
        return new CapCase(load, moment, movement, forces, findings.ToArray());
    }

    private (CapPile[], RigidCap?, List<Finding>) Assemble(
        IReadOnlyList<PileDesign> designs,
        LoadCase loadCase,
        CapOptions options)
    {
        var piles = designs.Select(design => CapPile.Of(design, Centroid, loadCase, options)).ToList();
        if (_obstacle is not null || piles.Contains(null))
        {
            var marks = string.Join(", ", designs.Where((_, i) => piles[i] is null).Select(design => design.Mark));
            return ([], null, [_obstacle ?? Finding.Error(Text.Get("cap-pile-without-springs", marks))]);
        }

        var cap = new RigidCap([.. piles.Select(pile => pile!.Support)]);
        var findings = new List<Finding>();

        // A lone pile cannot resist twist in this model, which matters only when a load twists it.
        if (cap.FreeModes > (designs.Count == 1 ? 1 : 0))
        {
            findings.Add(Finding.Warning(Text.Get("cap-mechanism", _name)).About(Topic.CapMechanism));
        }

        if (designs.Where(design => design.Status == Status.Fail).Select(design => design.Mark).ToList() is [_, ..] failed)
        {
            findings.Add(Finding.Error(Text.Get("cap-pile-fails", string.Join(", ", failed))));
        }

        return ([.. piles.OfType<CapPile>()], cap, findings);
    }

    private void CheckInput(CapLoad load, Point3 arm, bool isRepeated, List<Finding> findings)
    {
        var check = new RangeCheck(findings, _name, load.Source);
        check.Within("cap_force", load.Force.Length, 0, GreatestLoad);
        check.Within("cap_moment", load.Moment.Length, 0, GreatestLoad);
        if (double.IsFinite(_radius))
        {
            check.Within("cap_arm", arm.Length, 0, _radius + GreatestOverhang);
        }

        if (isRepeated)
        {
            findings.Add(Finding.BadInput(Text.Get("cap-case-repeated", _name, load.Name), load.Source));
        }
    }
}
