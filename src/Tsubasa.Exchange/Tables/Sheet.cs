using Tsubasa.Core.Findings;
using Tsubasa.Core.Localisation;

namespace Tsubasa.Exchange.Tables;

/// <summary>A grid of trimmed text with no meaning given to it yet, and with its blank rows left out.</summary>
internal sealed record Sheet(string Name, char Separator, IReadOnlyList<SheetRow> Rows, IReadOnlyList<Finding> Findings)
{
    /// <summary>The name on a workbook's tab; null for a text file.</summary>
    public string? Tab { get; init; }

    public string SourceOf(SheetRow row) => $"{Name}:{row.Line}";
}

internal sealed record SheetRow(int Line, string[] Cells)
{
    /// <summary>What a workbook knows of each cell beyond its text.</summary>
    public StoredCell?[] Stored { get; init; } = [];

    /// <summary>A group's heading or footer that was left out between this row and the one before.</summary>
    public SheetRow? HeadingAbove { get; init; }

    public string this[int index] => index < Cells.Length ? Cells[index] : "";

    public StoredCell? StoredAt(int index) => index < Stored.Length ? Stored[index] : null;
}

internal sealed record StoredCell
{
    /// <summary>A true number, whose decimal mark is in no doubt.</summary>
    public double? Number { get; init; }

    /// <summary>Text that the number's format shows after it, which may be a unit.</summary>
    public string? Suffix { get; init; }

    /// <summary>The number is a fraction or a plain quotient, as "50/12" may have become.</summary>
    public bool IsQuotient { get; init; }

    /// <summary>The text of a cell that is merged across columns, in each of those columns.</summary>
    public string? Banner { get; init; }

    /// <summary>Why the cell cannot be used, should its column be read.</summary>
    public Message? Fault { get; init; }
}
