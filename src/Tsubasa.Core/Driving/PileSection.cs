namespace Tsubasa.Core.Driving;

public enum SectionShape
{
    Square,
    Round,
}

/// <summary>A concrete section, in m. With a wall it has a round void, also when it is square.</summary>
public sealed record PileSection(SectionShape Shape, double Width, double? Wall = null)
{
    /// <summary>Within the outline: what a closed or plugged toe bears on.</summary>
    internal double GrossArea => Shape == SectionShape.Square ? Width * Width : Circle(Width);

    /// <summary>Of the concrete.</summary>
    internal double Area => GrossArea - (Wall is { } wall ? Circle(Width - 2 * wall) : 0);

    internal double Perimeter => (Shape == SectionShape.Square ? 4 : Math.PI) * Width;

    private static double Circle(double diameter) => Math.PI * diameter * diameter / 4;
}
