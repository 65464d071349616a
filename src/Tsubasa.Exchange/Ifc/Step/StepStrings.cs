using System.Text;
using System.Text.RegularExpressions;
using Tsubasa.Exchange.Files;

namespace Tsubasa.Exchange.Ifc.Step;

/// <summary>The escapes of ISO 10303-21 strings. A backslash that starts none stays as it is.</summary>
internal static class StepStrings
{
    private static readonly Regex Escape = new(
        @"''|\\\\|\\S\\(?:''|[ -~])|\\P[A-I]\\|\\X\\[0-9A-F]{2}|\\X2\\(?:[0-9A-F]{4})*\\X0\\|\\X4\\(?:[0-9A-F]{8})*\\X0\\",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    public static string Decode(byte[] bytes, int start, int length, Encoding encoding)
    {
        var isPlain = true;
        for (var i = start; i < start + length; i++)
        {
            isPlain &= bytes[i] is >= 0x20 and < 0x7F and not (byte)'\\' and not (byte)'\'';
        }

        if (isPlain)
        {
            return Encoding.ASCII.GetString(bytes, start, length);
        }

        // Decoded before it is unescaped, as the second byte of a Shift_JIS letter may be that of a backslash.
        var text = encoding.GetString(bytes, start, length).Replace("\r", "").Replace("\n", "");
        var page = 1;
        text = Escape.Replace(text, match => Unescape(match.Value, ref page));

        // Through UTF-8, which replaces half a surrogate pair: normalising would throw on it, or on a non-character.
        var letters = Encoding.UTF8.GetChars(Encoding.UTF8.GetBytes(text));
        for (var i = 0; i < letters.Length; i++)
        {
            var isLetter = letters[i] is < '\uFDD0' or (> '\uFDEF' and < '\uFFFE');
            letters[i] =
                char.IsControl(letters[i]) ? ' '
                : isLetter ? letters[i]
                : '\uFFFD';
        }

        return new string(letters).Normalize();
    }

    private static string Unescape(string escape, ref int page)
    {
        switch (char.ToUpperInvariant(escape[1]))
        {
            case '\'' or '\\':
                return escape.Substring(1);
            case 'P':
                page = char.ToUpperInvariant(escape[2]) - 'A' + 1;
                return "";
            case 'S':
                return Decoding.Named($"iso-8859-{page}").GetString([(byte)(escape[3] + 0x80)]);
            case 'X' when escape[2] == '\\':
                return ((char)Convert.ToByte(escape.Substring(3), 16)).ToString();
            default:
                var bytes = Enumerable
                    .Range(0, (escape.Length - 8) / 2)
                    .Select(i => Convert.ToByte(escape.Substring(4 + 2 * i, 2), 16));
                var encoding =
                    escape[2] == '2' ? Encoding.BigEndianUnicode : new UTF32Encoding(bigEndian: true, byteOrderMark: false);
                return encoding.GetString([.. bytes]);
        }
    }
}
