using Tsubasa.Core.Piles;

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
