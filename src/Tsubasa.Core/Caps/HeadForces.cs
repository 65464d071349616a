using Tsubasa.Core.Piles;

namespace Tsubasa.Core.Caps;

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
