using System.Text;

namespace Tsubasa.Core.Ground;

internal static class Spelling
{
    /// <summary>Lower case, with no Latin accents and no full-width forms: "Đường kính" is "duong kinh".</summary>
    public static string Fold(string text)
    {
        if (IsAscii(text))
        {
            return text.ToLowerInvariant();
        }

        var folded = new StringBuilder(text.Length);
        foreach (var letter in text.Normalize(NormalizationForm.FormKD).Where(letter => letter is < '\u0300' or > '\u036F'))
        {
            folded.Append(letter is 'đ' or 'Đ' or 'Ð' ? 'd' : char.ToLowerInvariant(letter));
        }

        return folded.ToString().Normalize(NormalizationForm.FormC);
    }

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
