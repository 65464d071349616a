using Tsubasa.Core.Capacity;
using Tsubasa.Core.Design;
using Tsubasa.Core.Piles;
using Tsubasa.Core.Springs;
using Tsubasa.Core.Steel;

namespace Tsubasa.Core.Caps;

/// <summary>One pile under a cap in the normal or the seismic case: its springs and its limits.</summary>
internal sealed class CapPile
{
    private const double LeastSwayLimit = 0.015;

    private CapPile(PileDesign design, PileCapacity capacity, LateralSpring spring, PileSupport support, LoadCase loadCase)
    {
        Design = design;
        Section = capacity.Section;
        Support = support;
        Beta = spring.Beta;
        Shape = new BendingShape(spring, capacity.Position.FreeLength, support.Axis);
        AllowableStress = Section.AllowableAxialStress(loadCase);
        AllowableShear = Section.AllowableShearStress(loadCase);
    }

    public PileDesign Design { get; }

    public PipeSection Section { get; }

    /// <summary>Of the head from the group's centroid, m.</summary>
    public Point3 Offset => Support.Offset;

    public double Kv => Support.Kv;

    public HeadStiffness Lateral => Support.Lateral;

    /// <summary>1/m.</summary>
    public double Beta { get; }

    /// <summary>Ra, kN.</summary>
    public double AllowablePush { get; private init; }

    /// <summary>Pa, kN.</summary>
    public double AllowablePull { get; private init; }

    /// <summary>Negative friction, kN.</summary>
    public double Drag { get; private init; }

    /// <summary>kPa.</summary>
    public double AllowableStress { get; }

    /// <summary>kPa.</summary>
    public double AllowableShear { get; }

    /// <summary>m.</summary>
    public double AllowableSway { get; private init; }

    public PileSupport Support { get; }

    public BendingShape Shape { get; }

    /// <summary>Null when the design lacks a spring, an allowable load or the direction of a rake.</summary>
    public static CapPile? Of(PileDesign design, Point3 centroid, LoadCase loadCase, CapOptions options)
    {
        if (design is not { Capacity: { Position.Pile: { Toe: { } toe } pile } capacity, Springs: { } springs }
            || springs.Lateral(loadCase) is not { } spring
            || capacity.Compression(loadCase) is not { } push
            || capacity.Uplift(loadCase) is not { } pull)
        {
            return null;
        }

        var axis = toe - pile.Head;
        var lateral = options.Heads == HeadFixity.Fixed ? spring.FixedHead : spring.PinnedHead;
        return new(
            design,
            capacity,
            spring,
            new(pile.Head - centroid, axis * (1 / axis.Length), springs.Axial, lateral),
            loadCase)
        {
            AllowablePush = push.Value,
            AllowablePull = pull.Value,
            Drag = push.Drag,
            AllowableSway = options.SwayLimit ?? Math.Max(LeastSwayLimit, 0.01 * pile.Diameter),
        };
    }

    public PileForces Under(Movement cap)
    {
        var head = Support.Under(cap);
        var (moment, distance, shear) = Shape.Peaks(head);
        return new PileForces(this, head, moment, distance, shear, (cap.At(Offset).Shift with { Z = 0 }).Length);
    }
}
