namespace Tsubasa.Core.Driving;

/// <summary>One strand; by default of 15.24 mm, jacked to 0.75 of 1,860 MPa.</summary>
public sealed record Strand
{
    public double AreaMm2 { get; init; } = 140;

    /// <summary>kPa.</summary>
    public double JackingStress { get; init; } = 1_395_000;

    /// <summary>The fraction of the jacking stress that is lost by the time of driving.</summary>
    public double Losses { get; init; } = 0.2;

    /// <summary>After losses, kN.</summary>
    internal double Force => AreaMm2 * 1e-6 * JackingStress * (1 - Losses);
}
