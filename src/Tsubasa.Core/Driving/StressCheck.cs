namespace Tsubasa.Core.Driving;

/// <summary>
/// A blow's stress in the segment where it is of most concern, counted from 0 at the toe, with its limit in kPa.
/// </summary>
public sealed class StressCheck
{
    internal StressCheck(CheckState state, int segment, StressPeak peak, double? limit) =>
        (State, Segment, Peak, Limit) = (state, segment, peak, limit);

    public CheckState State { get; }

    public int Segment { get; }

    internal StressPeak Peak { get; }

    public double? Limit { get; }

    /// <summary>kPa.</summary>
    public double Stress => Peak.Stress;

    /// <summary>m.</summary>
    public double BelowHead => Peak.BelowHead;

    public double? Utilisation => Peak.Stress == 0 && Limit is not null ? 0 : Peak.Stress / Limit;

    /// <summary>Orders checks from the least to the most worrying.</summary>
    internal (CheckState, double, double) Concern => (State, Utilisation ?? 0, Peak.Stress);
}
