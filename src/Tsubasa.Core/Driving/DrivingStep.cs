namespace Tsubasa.Core.Driving;

/// <summary>
/// A blow's stress in the segment where it is of most concern, counted from 0 at the toe, with its limit in kPa.
/// </summary>
public sealed record StressCheck(CheckState State, int Segment, StressPeak Peak, double? Limit)
{
    public double? Utilisation => Peak.Stress == 0 && Limit is not null ? 0 : Peak.Stress / Limit;

    /// <summary>Orders checks from the least to the most worrying.</summary>
    internal (CheckState, double, double) Concern => (State, Utilisation ?? 0, Peak.Stress);
}

/// <summary>The highest drop that keeps within the limits, m, and its blow.</summary>
public sealed record SafeDrop(double Drop, Blow Blow, bool Refuses);

/// <summary>A blow at one depth. With no borehole there is one step for each length of pile, with no depth and no soil.</summary>
/// <param name="ToeDepth">Below the ground, m.</param>
/// <param name="Length">Of the pile that is spliced on by then, m.</param>
/// <param name="ShaftResistance">Static, during driving, kN.</param>
/// <param name="ToeResistance">Static, kN.</param>
/// <param name="Blow">At the hammer's own drop.</param>
/// <param name="Compression">Against its limit.</param>
/// <param name="Tension">Against its limit.</param>
/// <param name="Refuses">The blow count is beyond refusal.</param>
public sealed record DrivingStep(
    double? ToeDepth,
    double Length,
    double ShaftResistance,
    double ToeResistance,
    Blow Blow,
    StressCheck Compression,
    StressCheck Tension,
    bool Refuses)
{
    /// <summary>Null when a limit is unknown or no drop is safe.</summary>
    public SafeDrop? SafeDrop { get; init; }

    public double? BlowsPerMetre => ToeDepth is null ? null : Blow.BlowsPerMetre;

    public CheckState Verdict => Refuses ? CheckState.Failed : new[] { Compression.State, Tension.State }.Max();
}
