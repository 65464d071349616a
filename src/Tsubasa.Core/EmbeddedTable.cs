using System.Globalization;

namespace Tsubasa.Core;

/// <summary>Reads a standard's table, kept as a plain CSV file beside the code that looks it up.</summary>
internal static class EmbeddedTable
{
    /// <summary>The rows under the header.</summary>
    public static string[][] Rows(string name)
    {
        using var reader = new StreamReader(
            typeof(EmbeddedTable).Assembly.GetManifestResourceStream($"Tsubasa.Core.Tables.{name}")!);
        return
        [
            .. reader
                .ReadToEnd()
                .Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
                .Skip(1)
                .Select(row => row.Split(',')),
        ];
    }

    public static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);

    public static double? OptionalNumber(string cell) => cell.Length == 0 ? null : Number(cell);
}
