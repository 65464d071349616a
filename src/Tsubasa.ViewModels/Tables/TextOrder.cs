using System.Text.RegularExpressions;

namespace Tsubasa.ViewModels.Tables;

internal static class TextOrder
{
    private static readonly Regex Digits = new("[0-9]+");

    /// <summary>Sorts P2 before P10, when compared ordinally.</summary>
    public static string SortKey(string text) =>
        Digits.Replace(Spelling.Fold(text), number => number.Value.PadLeft(12, '0'));
}
