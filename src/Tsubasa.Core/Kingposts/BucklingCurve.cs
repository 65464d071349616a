namespace Tsubasa.Core.Kingposts;

/// <summary>A point on a buckling curve: EN 1993-1-1 Table 6.1, and (6.49) or (6.56).</summary>
internal sealed record BucklingCurve(char Name, double Slenderness)
{
    public double Alpha => Name switch
    {
        'a' => 0.21,
        'b' => 0.34,
        'c' => 0.49,
        _ => 0.76,
    };

    public double Phi => 0.5 * (1 + Alpha * (Slenderness - 0.2) + Slenderness * Slenderness);

    public double Chi => Math.Min(1, 1 / (Phi + Math.Sqrt(Phi * Phi - Slenderness * Slenderness)));

    /// <summary>Table 6.2, for grades up to S420. A stocky welded box is taken to have thick welds.</summary>
    public static (char Y, char Z) Flexural(PostSection s) => (s.Shape, s.Fabrication) switch
    {
        (PostShape.H, Fabrication.Welded) => s.FlangeMm <= 40 ? ('b', 'c') : ('c', 'd'),
        (PostShape.H, _) when s.FlangeMm > 100 => ('d', 'd'),
        (PostShape.H, _) => s.DepthMm / s.WidthMm > 1.2 && s.FlangeMm <= 40 ? ('a', 'b') : ('b', 'c'),
        (_, Fabrication.Welded) => s.WidthMm / s.FlangeMm < 30 || s.DepthMm / s.WebMm < 30 ? ('c', 'c') : ('b', 'b'),
        (_, Fabrication.Rolled) => ('a', 'a'),
        _ => ('c', 'c'),
    };

    /// <summary>Table 6.4, for an H section.</summary>
    public static char LateralTorsional(PostSection s) => (s.Fabrication, s.DepthMm / s.WidthMm) switch
    {
        (Fabrication.Rolled, <= 2) => 'a',
        (Fabrication.Rolled, _) => 'b',
        (_, <= 2) => 'c',
        _ => 'd',
    };
}
