using System.Text.RegularExpressions;

namespace Tsubasa.Core.Results;

internal static class Keywords
{
    /// <summary>An enum value as files and parameters spell it: <c>MadeGround</c> is "made_ground".</summary>
    public static string ToKeyword<TEnum>(this TEnum value)
        where TEnum : struct, Enum => Spellings<TEnum>.ByValue[value];

    public static string Of(Enum value) => Regex.Replace(value.ToString(), "(?<=[a-z])(?=[A-Z])", "_").ToLowerInvariant();

    private static class Spellings<TEnum>
        where TEnum : struct, Enum
    {
        public static readonly Dictionary<TEnum, string> ByValue =
            Enum.GetValues<TEnum>().ToDictionary(value => value, value => Of(value));
    }
}
