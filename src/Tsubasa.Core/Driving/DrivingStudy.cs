using Tsubasa.Core.Ground;

namespace Tsubasa.Core.Driving;

/// <summary>A blow at the last depth against a static resistance in kN, which is spread as the log spreads it.</summary>
internal sealed record BearingPoint(double Resistance, Blow Blow);

/// <summary>All that was calculated for one drive.</summary>
internal sealed record DrivingStudy
{
    public required DrivingJob Job { get; init; }

    public required GroundProfile? Ground { get; init; }

    public required IReadOnlyList<LayerResistance> Layers { get; init; }

    /// <summary>One for each segment, from the toe up.</summary>
    public required IReadOnlyList<StressLimits> Limits { get; init; }

    public required WarringtonEstimate Warrington { get; init; }

    public required TcvnEstimate Tcvn { get; init; }

    /// <summary>In the order of driving.</summary>
    public required IReadOnlyList<DrivingStep> Steps { get; init; }

    /// <summary>Capacity against blow count; empty with no soil.</summary>
    public required IReadOnlyList<BearingPoint> BearingGraph { get; init; }

    /// <summary>Null unless every limit is known.</summary>
    public required DrivingRemedy? Remedy { get; init; }

    /// <summary>The blow of <see cref="GreatestTension"/>.</summary>
    public required WaveTrace Wave { get; init; }

    public DrivingStep GreatestCompression => Steps.MaxBy(step => step.Blow.Compression.Stress)!;

    public DrivingStep GreatestTension => Steps.MaxBy(step => step.Blow.Tension.Stress)!;

    /// <summary>
    /// Nearest to its limit, or farthest beyond it. Where segments differ it need not have the greatest stress.
    /// </summary>
    public DrivingStep GoverningCompression => Steps.MaxBy(step => step.Compression.Concern)!;

    public DrivingStep GoverningTension => Steps.MaxBy(step => step.Tension.Concern)!;

    public DrivingStep? FirstRefusal => Steps.FirstOrDefault(step => step.Refuses);

    /// <summary>Strata below the pre-bored hole that give no way to find their resistance.</summary>
    public IEnumerable<Stratum> UnknownStrata =>
        Layers
            .Where(layer => !layer.IsKnown && layer.Stratum.Bottom > Job.PreboredDepth + Units.LengthTolerance)
            .Select(layer => layer.Stratum);

    /// <summary>Whether the pile reaches its depth.</summary>
    public CheckState Penetration =>
        FirstRefusal is not null ? CheckState.Failed
        : Ground is null || UnknownStrata.Any() ? CheckState.NotChecked
        : CheckState.Passed;

    public CheckState Verdict =>
        new[] { GoverningCompression.Compression.State, GoverningTension.Tension.State, Penetration }.Max();

    /// <summary>For the whole drive at the hammer's own drop; null with no soil, or when the pile stops.</summary>
    public double? TotalBlows =>
        Ground is null || FirstRefusal is not null
            ? null
            : Steps.Select((step, i) => step.BlowsPerMetre * (step.ToeDepth - (i == 0 ? 0 : Steps[i - 1].ToeDepth))).Sum()
                * Job.LengthPerDepth;
}
