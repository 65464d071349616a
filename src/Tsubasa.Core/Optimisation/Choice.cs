namespace Tsubasa.Core.Optimisation;

/// <summary>A type and a length, m, that pass every check for each of some piles.</summary>
public sealed class Choice
{
    internal Choice(PileType type, double length, int pileCount) => (Type, Length, PileCount) = (type, length, pileCount);

    public PileType Type { get; }

    public double Length { get; }

    public int PileCount { get; }

    /// <summary>Of all the piles together.</summary>
    public double MassKg => PileCount * Type.MassKg(Length);

    /// <summary>Of all the piles together, at the user's prices; the mass where none were given.</summary>
    internal double Cost => PileCount * Type.Cost(Length);
}
