namespace Tsubasa.Core.Kingposts;

/// <summary>A headed stud, by its shank and its nominal height.</summary>
internal sealed record Stud(double DiameterMm, double HeightMm)
{
    public string Name => Designations.Join(DiameterMm, HeightMm);

    /// <summary>An allowance for the clearance check; a head is at least 1.5 d.</summary>
    public double HeadMm => 2 * DiameterMm;

    public static Stud? Parse(string text) => Designations.Sizes(Designations.Fold(text).TrimStart('D', 'M', 'Ø', 'Φ'))
        is [>= 6 and <= 40 and var diameter, >= 20 and <= 600 and var height] ? new(diameter, height) : null;
}
