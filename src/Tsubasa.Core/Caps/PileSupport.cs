using Tsubasa.Core.Piles;
using Tsubasa.Core.Springs;

namespace Tsubasa.Core.Caps;

/// <summary>A pile as the cap feels it.</summary>
/// <param name="Offset">Of the head from the group's centroid.</param>
/// <param name="Axis">A unit vector from head to toe.</param>
/// <param name="Kv">The axial spring.</param>
/// <param name="Lateral">K1 to K4.</param>
internal readonly record struct PileSupport(Point3 Offset, Point3 Axis, double Kv, HeadStiffness Lateral)
{
    /// <summary>JRA's displacement method, written with vectors so that it holds for any rake and direction.</summary>
    public HeadForces Under(Movement cap)
    {
        var shift = cap.At(Offset).Shift;
        var along = shift.Dot(Axis);
        var sway = shift - Axis * along;
        var slope = cap.Turn.Cross(Axis);
        return new HeadForces(
            Kv * along,
            sway * Lateral.K1 + slope * Lateral.K2,
            Axis.Cross(sway * Lateral.K3 + slope * Lateral.K4));
    }
}
