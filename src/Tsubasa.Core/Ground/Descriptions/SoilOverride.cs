using System.Text.RegularExpressions;
using Tsubasa.Core.Localisation;

namespace Tsubasa.Core.Ground;

/// <summary>The user's own class for a description. Case, accents and punctuation are ignored, and * is any text.</summary>
internal sealed class SoilOverride(string description, SoilClass soil)
{
    private static readonly Regex Punctuation = new(@"[^\w*]+");

    private readonly string[] _pieces = KeyOf(description).Split('*');

    public string Description => description;

    public SoilClass Soil => soil;

    public bool IsExact => _pieces.Length == 1;

    /// <summary>A description as it is compared.</summary>
    public static string KeyOf(string text) => Punctuation.Replace(Spelling.Fold(text), " ").Trim();

    /// <summary>Whether this would make a bearing soil of made ground or rock, which only an exact description may do.</summary>
    public bool Promotes(SoilClass read) =>
        read is SoilClass.MadeGround or SoilClass.Rock && soil is SoilClass.Sand or SoilClass.Gravel;

    /// <param name="key">The description, from <see cref="KeyOf"/>.</param>
    /// <param name="read">The class that the description has without overrides.</param>
    public bool AppliesTo(string key, SoilClass read)
    {
        if (IsExact)
        {
            return key == _pieces[0];
        }

        if (Promotes(read) || !key.StartsWith(_pieces[0], StringComparison.Ordinal))
        {
            return false;
        }

        var at = _pieces[0].Length;
        for (var i = 1; i < _pieces.Length - 1; i++)
        {
            if (key.IndexOf(_pieces[i], at, StringComparison.Ordinal) is not (>= 0 and var found))
            {
                return false;
            }

            at = found + _pieces[i].Length;
        }

        return key.Substring(at).EndsWith(_pieces[^1], StringComparison.Ordinal);
    }
}
