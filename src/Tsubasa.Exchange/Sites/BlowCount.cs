using Tsubasa.Core.Ground;

namespace Tsubasa.Exchange.Sites;

/// <summary>An equivalent N, before it is given a depth.</summary>
internal sealed record BlowCount(double N, bool IsLowerBound = false)
{
    /// <summary>The count at which a test is stopped.</summary>
    public const double RefusalBlows = 50;

    /// <summary>The count at which the seating drive is stopped.</summary>
    public const double SeatingRefusalBlows = 25;

    /// <summary>Fewer blows are not scaled up: no test is stopped so soon, and soft ground leaves increments blank.</summary>
    public const double LeastStoppedBlows = 30;

    public const double FullDriveMm = 300;

    /// <summary>A refusal with no penetration to scale from.</summary>
    public static BlowCount Refusal(double blows = RefusalBlows) => new(Math.Max(blows, RefusalBlows), IsLowerBound: true);

    public static BlowCount Over(double blows, double penetrationMm) =>
        penetrationMm > 0 ? new(SptTest.EquivalentN(blows, penetrationMm)) : Refusal(blows);

    public SptTest At(double depth, string source) => new(depth, N) { IsLowerBound = IsLowerBound, Source = source };
}
