namespace Tsubasa.Core.Driving;

/// <summary>σ = K·K1·K2·K3·K4 by TCVN 9394:2012. A stress is null without its factors, or beyond the tables.</summary>
/// <param name="RamOverAreaKgCm2">Q/F.</param>
/// <param name="CompressionKgCm2">With K = 1.1.</param>
/// <param name="TensionKgCm2">With K = 1.3.</param>
internal sealed record TcvnEstimate(double RamOverAreaKgCm2, double? CompressionKgCm2, double? TensionKgCm2)
{
    public const double CompressionFactor = 1.1, TensionFactor = 1.3;

    /// <summary>The least Q/F that is known to lie beyond table C1.</summary>
    public const double BeyondTablesKgCm2 = 4;

    private const double KilopascalsPerKgCm2 = 98.0665;

    public bool IsBeyondTables => RamOverAreaKgCm2 >= BeyondTablesKgCm2 - 1e-9;

    /// <summary>kPa.</summary>
    public double? Compression => CompressionKgCm2 * KilopascalsPerKgCm2;

    /// <summary>kPa.</summary>
    public double? Tension => TensionKgCm2 * KilopascalsPerKgCm2;

    public static TcvnEstimate Of(DrivingJob job)
    {
        var range = new TcvnEstimate(job.Hammer.RamTonnes * 1000 / (job.Head.Area * 1e4), null, null);
        return range.IsBeyondTables
            ? range
            : range with
            {
                CompressionKgCm2 = CompressionFactor * job.Tcvn.Compression?.Product,
                TensionKgCm2 = TensionFactor * job.Tcvn.Tension?.Product,
            };
    }
}
