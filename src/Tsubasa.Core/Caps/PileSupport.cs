using Tsubasa.Core.Piles;
using Tsubasa.Core.Springs;

namespace Tsubasa.Core.Caps;

/// <summary>A rigid body's movement at a point: m, and radians by the right-hand rule.</summary>
public readonly struct Movement
{
    internal Movement(Point3 shift, Point3 turn) => (Shift, Turn) = (shift, turn);

    public Point3 Shift { get; }

    public Point3 Turn { get; }

    /// <summary>The same movement, seen at a point so far from this one.</summary>
    internal Movement At(Point3 offset) => new(Shift + Turn.Cross(offset), Turn);
}

/// <summary>What the cap puts on a pile's head, in the site's axes: kN and kN·m.</summary>
public readonly struct HeadForces
{
    internal HeadForces(double axial, Point3 shear, Point3 moment) => (Axial, Shear, Moment) = (axial, shear, moment);

    /// <summary>Compression is positive.</summary>
    public double Axial { get; }

    /// <summary>Square to the pile's axis.</summary>
    public Point3 Shear { get; }

    /// <summary>Square to the pile's axis; a pile's own torsion is left out.</summary>
    public Point3 Moment { get; }
}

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
