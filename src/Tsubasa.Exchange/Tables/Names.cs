using Tsubasa.Core.Localisation;

namespace Tsubasa.Exchange.Tables;

/// <summary>Compares headers, units and keywords without regard to case, accents, spaces or punctuation.</summary>
internal static class Names
{
    public static string Key(string name) =>
        string.Concat(Spelling.Fold(name.Replace("°", "deg").Replace("º", "deg")).Where(char.IsLetterOrDigit));

    /// <summary>Within two letters of each other, or one in a short name.</summary>
    public static bool AreClose(string first, string second)
    {
        var limit = Math.Min(2, second.Length / 3);
        if (Math.Abs(first.Length - second.Length) > limit)
        {
            return false;
        }

        var distances = Enumerable.Range(0, second.Length + 1).ToArray();
        foreach (var letter in first)
        {
            var diagonal = distances[0]++;
            for (var i = 1; i <= second.Length; i++)
            {
                var replaced = diagonal + (letter == second[i - 1] ? 0 : 1);
                diagonal = distances[i];
                distances[i] = Math.Min(replaced, Math.Min(distances[i], distances[i - 1]) + 1);
            }
        }

        return distances[second.Length] <= limit;
    }
}
