namespace Tsubasa.Core.Groups;

/// <summary>One spring under the group's load, in m and kN.</summary>
/// <param name="Top">The depth of its segment's top; at the toe, the same as the bottom.</param>
/// <param name="Bottom">The depth of its segment's bottom.</param>
/// <param name="Stiffness">kN/m.</param>
/// <param name="Limit">Tmax, with any gain from the other piles' stresses; null when nothing yields.</param>
/// <param name="Reaction">The spring's force on the pile, upward.</param>
/// <param name="Drag">What the other piles' stresses put on the segment, downward.</param>
/// <param name="AxialForce">In the pile at the segment's top.</param>
/// <param name="Movement">Of the pile at the spring.</param>
/// <param name="SoilMovement">What the other piles cause there.</param>
internal readonly record struct SpringResult(
    double Top,
    double Bottom,
    double Stiffness,
    double? Limit,
    double Reaction,
    double Drag,
    double AxialForce,
    double Movement,
    double SoilMovement);
