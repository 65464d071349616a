using System.Globalization;

namespace Tsubasa.Exchange.Workbooks;

/// <summary>References such as "AB12", with columns counted from 0 and rows from 1.</summary>
internal static class CellNames
{
    private const int MostLetters = 3;

    public static string Letters(int column) => (column < 26 ? "" : Letters(column / 26 - 1)) + (char)('A' + column % 26);

    /// <exception cref="InvalidDataException">The text is no reference.</exception>
    public static (int Column, int Row) Parse(string name)
    {
        var (column, length) = (0, 0);
        while (length < name.Length && length < MostLetters && char.ToUpperInvariant(name[length]) is >= 'A' and <= 'Z')
        {
            (column, length) = (26 * column + char.ToUpperInvariant(name[length]) - 'A' + 1, length + 1);
        }

        return length > 0 && Whole(name.Substring(length)) is { } row ? (column - 1, row) : throw new InvalidDataException(name);
    }

    public static int? Whole(string? digits) =>
        int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;
}
