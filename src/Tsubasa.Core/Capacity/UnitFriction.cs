using Tsubasa.Core.Ground;

namespace Tsubasa.Core.Capacity;

internal enum FrictionBasis
{
    /// <summary>The soil carries no friction, or has no value to take it from.</summary>
    None,

    /// <summary>3 N ≤ 150 kPa.</summary>
    GranularN,

    /// <summary>c ≤ 100 kPa.</summary>
    Cohesion,

    /// <summary>10 N ≤ 100 kPa.</summary>
    CohesiveN,
}

/// <summary>f, kPa (TCCS §6.1).</summary>
internal readonly record struct UnitFriction(double Value, FrictionBasis Basis)
{
    /// <summary>What the layer may be relied on to carry.</summary>
    public static UnitFriction Resisting(Stratum stratum) =>
        stratum.Soil.IsGranular() ? Granular(stratum.N)
        : stratum.Soil.IsCohesive() ? Cohesive(stratum.Cohesion, stratum.N)
        : default;

    /// <summary>What the layer may hang on the pile. Fill and peat carry nothing, but they do drag: by the worse rule.</summary>
    public static UnitFriction Dragging(Stratum stratum)
    {
        // A c of 0 is a drained value or an empty cell, and no evidence that the layer cannot drag.
        var (granular, cohesive) = (Granular(stratum.N), Cohesive(stratum.Cohesion > 0 ? stratum.Cohesion : null, stratum.N));
        return stratum.Soil.IsGranular() || (!stratum.Soil.IsCohesive() && granular.Value > cohesive.Value) ? granular : cohesive;
    }

    private static UnitFriction Granular(double? blows) =>
        blows is { } n ? new(Math.Min(3 * n, 150), FrictionBasis.GranularN) : default;

    private static UnitFriction Cohesive(double? cohesion, double? blows) =>
        cohesion is { } c ? new(Math.Min(c, 100), FrictionBasis.Cohesion)
        : blows is { } n ? new(Math.Min(10 * n, 100), FrictionBasis.CohesiveN)
        : default;
}
