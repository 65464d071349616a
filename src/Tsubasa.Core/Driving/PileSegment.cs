namespace Tsubasa.Core.Driving;

/// <summary>A length of pile with one section and one prestress.</summary>
public sealed record PileSegment(double Length, PileSection Section)
{
    /// <summary>The effective prestress, kPa. Give this or <see cref="Strands"/>.</summary>
    public double? Prestress { get; init; }

    public int? Strands { get; init; }

    /// <summary>Cast or fixed to the segment below it before driving, so a change of section and not a splice.</summary>
    public bool IsAttached { get; init; }

    public string? Source { get; init; }

    /// <summary>This segment cut into pieces of a length from the toe up. The top piece takes what is left.</summary>
    public IReadOnlyList<PileSegment> SplitEvery(double pieceLength)
    {
        const int MostPieces = 300;
        var count = Math.Ceiling((Length - DrivingChecks.LeastSegment) / pieceLength);
        if (count is not (> 1 and <= MostPieces))
        {
            return [this];
        }

        var top = this with { Length = Length - (count - 1) * pieceLength };
        return [.. Enumerable.Repeat(this with { Length = pieceLength }, (int)count - 1), top];
    }
}
