using System.Text;
using System.Text.RegularExpressions;

namespace Tsubasa.Core.Localisation;

internal static class Spelling
{
    private static readonly Regex HalfPair = new(@"[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?<![\uD800-\uDBFF])[\uDC00-\uDFFF]");

    /// <summary>Lower case, with no Latin accents and no full-width forms: "Đường kính" is "duong kinh".</summary>
    public static string Fold(string text)
    {
        if (IsAscii(text))
        {
            return text.ToLowerInvariant();
        }

        var folded = new StringBuilder(text.Length);
        foreach (var letter in Normal(text, NormalizationForm.FormKD).Where(letter => letter is < '\u0300' or > '\u036F'))
        {
            folded.Append(letter is 'đ' or 'Đ' or 'Ð' ? 'd' : char.ToLowerInvariant(letter));
        }

        return folded.ToString().Normalize(NormalizationForm.FormC);
    }

    /// <summary>With each accent joined to its letter, and no full-width forms.</summary>
    public static string Compose(string text) => Normal(text, NormalizationForm.FormKC);

    // Half of a surrogate pair, as a search box holds while an emoji is deleted, cannot be normalised.
    private static string Normal(string text, NormalizationForm form) => HalfPair.Replace(text, "\uFFFD").Normalize(form);

    private static bool IsAscii(string text)
    {
        var bits = 0;
        foreach (var letter in text)
        {
            bits |= letter;
        }

        return bits < 0x80;
    }
}
