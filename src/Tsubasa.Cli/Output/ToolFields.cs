using Tsubasa.Core.Localisation;
using Tsubasa.Core.Results;

namespace Tsubasa.Cli.Output;

/// <summary>Makes fields for results that only the command line shows.</summary>
internal static class ToolFields<T>
{
    public static ResultField<T> Number(string key, Message label, Quantity quantity, int decimals, Func<T, double?> read) =>
        new() { Key = key, Label = label, Quantity = quantity, Decimals = decimals, NumberOf = read };

    public static ResultField<T> Word(string key, Message label, Func<T, string?> read) =>
        Prose(key, label, (row, _) => read(row));

    public static ResultField<T> Prose(string key, Message label, Func<T, Language, string?> read) =>
        new() { Key = key, Label = label, Quantity = Quantity.Text, TextOf = read };
}
