using Tsubasa.Core.Findings;
using Tsubasa.Core.Ground;
using Tsubasa.Core.Piles;

namespace Tsubasa.Core.Groups;

/// <summary>The question that was asked, which says what <see cref="GroupSettlement.Before"/> holds.</summary>
internal enum GroupStudy
{
    Settlement,

    /// <summary>The piles as built, beside the piles as designed.</summary>
    AsBuilt,

    /// <summary>The lengths that the search chose, beside those that it was given.</summary>
    LengthSearch,
}

/// <summary>Every group of a site.</summary>
public sealed class SiteSettlement
{
    internal SiteSettlement(
        GroupStudy study,
        GroupOptions options,
        IReadOnlyList<GroupSettlement> groups,
        IReadOnlyList<Finding> findings) =>
        (Study, Options, Groups, Findings) = (study, options, groups, findings);

    internal GroupStudy Study { get; }

    internal GroupOptions Options { get; }

    /// <summary>In the order of their first piles; none if the input as a whole is refused.</summary>
    public IReadOnlyList<GroupSettlement> Groups { get; }

    /// <summary>Those that belong to no one group.</summary>
    public IReadOnlyList<Finding> Findings { get; }
}

/// <summary>A load, kN, and the settlement under it, m.</summary>
public readonly struct CurvePoint
{
    internal CurvePoint(double load, double settlement) => (Load, Settlement) = (load, settlement);

    public double Load { get; }

    public double Settlement { get; }
}

/// <summary>One group under its load, in m and kN. A value is null when a finding says why it is unknown.</summary>
public sealed record GroupSettlement
{
    internal GroupSettlement(string name, IReadOnlyList<PileSettlement> piles, IReadOnlyList<Finding> findings) =>
        (Name, Piles, Findings) = (name, piles, findings);

    public string Name { get; }

    public IReadOnlyList<PileSettlement> Piles { get; internal init; }

    public IReadOnlyList<Finding> Findings { get; internal init; }

    public Status Status => Findings.ToStatus();

    /// <summary>With its vertical force resolved.</summary>
    public GroupLoad? Load { get; internal init; }

    /// <summary>The mean of the heads, which for a rigid cap is the settlement of their centroid.</summary>
    public double? Settlement => Piles.All(pile => pile.Settlement is not null) ? Piles.Average(pile => pile.Settlement) : null;

    public double? GreatestSettlement => Piles.Max(pile => pile.Settlement);

    public double? DifferentialSettlement => GreatestSettlement - Piles.Min(pile => pile.Settlement);

    /// <summary>A rigid cap's rotations about x and y, radians, with the signs of the moments.</summary>
    public (double X, double Y)? Tilt { get; internal init; }

    /// <summary>Of one pile alone under the mean load; of unlike piles, as if each stood alone under the same heads.</summary>
    public double? SettlementAlone { get; internal init; }

    public double? SettlementRatio => Settlement / SettlementAlone;

    internal GroupEfficiency? Efficiency { get; init; }

    /// <summary>Null unless the piles are of one width and stand on a rectangular grid.</summary>
    public double? ConverseLabarre { get; internal init; }

    /// <summary>The greatest load of the curve, with the moments in proportion; null when nothing yields.</summary>
    public double? Capacity { get; internal init; }

    /// <summary>From no load to failure; when nothing yields, to twice the load.</summary>
    public IReadOnlyList<CurvePoint> Curve { get; internal init; } = [];

    public double? TotalLength => Piles.All(pile => pile.Length is not null) ? Piles.Sum(pile => pile.Length) : null;

    /// <summary>The same group as designed, or as it was given to the search.</summary>
    public GroupSettlement? Before { get; internal init; }
}

/// <summary>What a group carries when every head settles by a tenth of the mean pile width, against its piles alone.</summary>
internal sealed record GroupEfficiency(double Settlement, double Together, double Alone)
{
    public double Value => Together / Alone;
}

/// <summary>One pile of a group, in m and kN.</summary>
public sealed record PileSettlement
{
    internal PileSettlement(PileEntry entry, string group) => (Entry, Group) = (entry, group);

    public PileEntry Entry { get; }

    internal string Group { get; }

    public double? Length => Entry.Pile?.Length;

    internal GroundProfile? Ground { get; init; }

    public double? Load { get; internal init; }

    /// <summary>Of the group's load, from 0 to 1.</summary>
    public double? Share { get; internal init; }

    public double? Settlement { get; internal init; }

    /// <summary>Of the pile alone: the sum of its springs' limits.</summary>
    public double? Capacity { get; internal init; }

    /// <summary>From the head down, and last the toe.</summary>
    internal IReadOnlyList<SpringResult> Springs { get; init; } = [];

    /// <summary>This pile's head at each point of the group's curve.</summary>
    public IReadOnlyList<CurvePoint> Curve { get; internal init; } = [];

    /// <summary>With no other pile near it, to failure.</summary>
    internal IReadOnlyList<CurvePoint> CurveAlone { get; init; } = [];

    public PileSettlement? Before { get; internal init; }
}

/// <summary>One spring under the group's load, in m and kN.</summary>
/// <param name="Top">The depth of its segment's top; at the toe, the same as the bottom.</param>
/// <param name="Bottom">The depth of its segment's bottom.</param>
/// <param name="Stiffness">kN/m.</param>
/// <param name="Limit">Tmax, with any gain from the other piles' stresses; null when nothing yields.</param>
/// <param name="Reaction">The spring's force on the pile, upward.</param>
/// <param name="Drag">What the other piles' stresses put on the segment, downward.</param>
/// <param name="AxialForce">In the pile at the segment's top.</param>
/// <param name="Movement">Of the pile at the spring.</param>
/// <param name="SoilMovement">What the other piles cause there.</param>
internal readonly record struct SpringResult(
    double Top,
    double Bottom,
    double Stiffness,
    double? Limit,
    double Reaction,
    double Drag,
    double AxialForce,
    double Movement,
    double SoilMovement);
