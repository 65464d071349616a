using Tsubasa.Core.Findings;

namespace Tsubasa.Core.Piles;

/// <summary>
/// One row or element as a reader found it. An entry with an error is never designed, but while it has a
/// <see cref="Pile"/> it still counts as a neighbour of the others.
/// </summary>
public sealed record PileEntry
{
    private PileEntry(string mark, Pile? pile)
    {
        Mark = mark;
        Pile = pile;
    }

    public string Mark { get; }

    /// <summary>Null when the position or the size could not be read.</summary>
    public Pile? Pile { get; private init; }

    /// <summary>Such as "piles.csv:12" or a Revit element.</summary>
    public string? Source { get; init; }

    /// <summary>The element's id in IFC, for coordination tools.</summary>
    internal string? IfcGuid { get; init; }

    /// <summary>Where the model's own origin and unit x axis lie on the site. Null when the two systems are one.</summary>
    internal (Point3 Origin, Point3 XAxis)? ModelFrame { get; init; }

    /// <summary>The linked model that holds the pile. A mark need only be unique within its own model.</summary>
    public string? Link { get; init; }

    /// <summary>The mark, with the link that holds the pile.</summary>
    public string Name => Link is null ? Mark : $"{Mark} [{Link}]";

    internal IReadOnlyList<Finding> Findings { get; init; } = [];

    public static PileEntry Of(Pile pile) => new(pile.Mark, pile);

    /// <summary>The same entry with its pile changed in anything but the mark.</summary>
    internal PileEntry With(Pile pile) => this with { Pile = pile };

    internal static PileEntry Unreadable(string mark, string? source, IReadOnlyList<Finding> reasons) =>
        new(mark, null) { Source = source, Findings = reasons };
}
