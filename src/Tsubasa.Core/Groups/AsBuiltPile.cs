using Tsubasa.Core.Piles;

namespace Tsubasa.Core.Groups;

/// <summary>How one pile was built, m. A value that is null is as designed, and the head stays at its level.</summary>
public sealed record AsBuiltPile(string Mark)
{
    public double? Length { get; init; }

    /// <summary>Used where there is no length.</summary>
    public double? ToeLevel { get; init; }

    public double? X { get; init; }

    public double? Y { get; init; }

    public string? Source { get; init; }

    internal PileEntry ApplyTo(PileEntry designed)
    {
        if (designed.Pile is not { } pile)
        {
            return designed;
        }

        var built = pile with
        {
            Head = new(X ?? pile.Head.X, Y ?? pile.Head.Y, pile.Head.Z),
            Length = Length ?? pile.LengthTo(ToeLevel) ?? pile.Length,
        };
        return designed.With(built) with { Source = Source ?? designed.Source };
    }
}
