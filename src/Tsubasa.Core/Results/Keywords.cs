using System.Text.RegularExpressions;

namespace Tsubasa.Core.Results;

internal static class Keywords
{
    /// <summary>An enum value as files and parameters spell it: <c>MadeGround</c> is "made_ground".</summary>
    public static string ToKeyword<TEnum>(this TEnum value)
        where TEnum : struct, Enum => Spellings<TEnum>.ByValue[value];

    private static class Spellings<TEnum>
        where TEnum : struct, Enum
    {
        public static readonly Dictionary<TEnum, string> ByValue = Enum.GetValues<TEnum>().ToDictionary(
            value => value,
            value => Regex.Replace(value.ToString(), "(?<=[a-z])(?=[A-Z])", "_").ToLowerInvariant());
    }
}
