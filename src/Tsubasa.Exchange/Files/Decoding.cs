using System.Text;
using System.Text.RegularExpressions;

namespace Tsubasa.Exchange.Files;

/// <summary>Unicode in any form, else the Japanese, Vietnamese or Western code page of Windows.</summary>
internal static class Decoding
{
    // Western accents also decode as Shift_JIS, but as lone kanji inside Latin words.
    private static readonly Regex JapaneseWord = new("[\u3040-\u30FF\u4E00-\u9FFF]{2}|(?<![A-Za-z])[砂礫岩](?![A-Za-z])");
    private static readonly Regex VietnameseLetter = new(
        "[\u0300\u0301\u0303\u0309\u0323đươ](?<=[aeiouyăâêôơư].|[đươ])",
        RegexOptions.IgnoreCase);

    private static readonly Regex XmlDeclaration = new(
        @"^\s*<\?xml[^>]*encoding\s*=\s*[""'](shift.jis|(x-)?sjis|windows-31j|(cp|ms)932|(?<euc>euc-jp))",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    /// <returns>The text, and the name of its encoding where the bytes do not prove it.</returns>
    public static (string Content, string? AssumedEncoding) Decode(byte[] bytes)
    {
        if (WideEncoding(bytes) is { } wide)
        {
            return (wide.GetString(bytes).TrimStart('\uFEFF'), null);
        }

        var start = bytes is [0xEF, 0xBB, 0xBF, ..] ? 3 : 0;
        if (Strictly(bytes, "UTF-8", start) is { } unicode)
        {
            return (unicode.TrimStart('\uFEFF'), null);
        }

        if (DeclaredInXml(bytes) is { } name)
        {
            return Strictly(bytes, name) is { } declared ? (declared, null) : (Loosely(bytes, name), name);
        }

        // UTF-8 with a few stray bytes: a code page would garble all its sound letters.
        var damaged = Encoding.UTF8.GetString(bytes);
        if (IsMostlySound(damaged))
        {
            return (damaged.TrimStart('\uFEFF'), "UTF-8");
        }

        if (Strictly(bytes, "Shift_JIS") is { } japanese && JapaneseWord.IsMatch(japanese))
        {
            return (japanese, "Shift_JIS");
        }

        var vietnamese = Loosely(bytes, "Windows-1258");
        return VietnameseLetter.IsMatch(vietnamese)
            ? (vietnamese.Normalize(), "Windows-1258")
            : (Loosely(bytes, "Windows-1252"), "Windows-1252");
    }

    // The provider is asked directly: registering it would change encodings for every add-in in Revit's process.
    public static Encoding Named(string name, DecoderFallback? fallback = null)
    {
        fallback ??= new DecoderReplacementFallback("\uFFFD");
        return
#if !NETFRAMEWORK
            CodePagesEncodingProvider.Instance.GetEncoding(name, EncoderFallback.ReplacementFallback, fallback) ??
#endif
            Encoding.GetEncoding(name, EncoderFallback.ReplacementFallback, fallback);
    }

    private static string? DeclaredInXml(byte[] bytes) =>
        XmlDeclaration.Match(Encoding.ASCII.GetString(bytes, 0, Math.Min(bytes.Length, 200))) is { Success: true } declared
            ? declared.Groups["euc"].Success ? "EUC-JP" : "Shift_JIS"
            : null;

    private static bool IsMostlySound(string text)
    {
        var balance = 0;
        foreach (var letter in text)
        {
            if (letter > '\u007F')
            {
                balance += letter == '\uFFFD' ? -1 : 1;
            }
        }

        return balance > 0;
    }

    private static Encoding? WideEncoding(byte[] bytes) =>
        bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };

    private static string? Strictly(byte[] bytes, string encoding, int start = 0)
    {
        try
        {
            return Named(encoding, DecoderFallback.ExceptionFallback).GetString(bytes, start, bytes.Length - start);
        }
        catch (DecoderFallbackException)
        {
            return null;
        }
    }

    private static string Loosely(byte[] bytes, string encoding) => Named(encoding).GetString(bytes);
}
