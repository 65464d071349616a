namespace Tsubasa.Core.Groups;

/// <summary>A load, kN, and the settlement under it, m.</summary>
public readonly struct CurvePoint
{
    internal CurvePoint(double load, double settlement) => (Load, Settlement) = (load, settlement);

    public double Load { get; }

    public double Settlement { get; }
}
