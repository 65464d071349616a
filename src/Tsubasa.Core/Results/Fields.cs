using Tsubasa.Core.Findings;
using Tsubasa.Core.Localisation;

namespace Tsubasa.Core.Results;

/// <summary>Makes catalogue entries. Where no label is given, it is the core's text under "field." and the key.</summary>
internal static class Fields<TResult>
{
    public static ResultField<TResult> Number(string key, Quantity quantity, int decimals, Func<TResult, double?> read) =>
        Number(key, Label(key), quantity, decimals, read);

    public static ResultField<TResult> Number(
        string key, Message label, Quantity quantity, int decimals, Func<TResult, double?> read) =>
        new() { Key = key, Label = label, Quantity = quantity, Decimals = decimals, NumberOf = r => Finite(read(r)) };

    public static ResultField<TResult> Word(string key, Func<TResult, string?> read) => Word(key, Label(key), read);

    /// <summary>Text that is the same in every language.</summary>
    public static ResultField<TResult> Word(string key, Message label, Func<TResult, string?> read) =>
        new() { Key = key, Label = label, Quantity = Quantity.Text, TextOf = (result, _) => read(result) };

    public static ResultField<TResult> Keyword(string key, Func<TResult, string?> read) =>
        Word(key, read) with { Wording = Wording.Keyword };

    public static ResultField<TResult> Verdict(string key, Func<TResult, string?> read) =>
        Word(key, read) with { Wording = Wording.Verdict };

    public static ResultField<TResult> Prose(string key, Message label, Func<TResult, Language, string?> read) =>
        new() { Key = key, Label = label, Quantity = Quantity.Text, Wording = Wording.Prose, TextOf = read };

    /// <summary>Every finding in one text, the most severe first.</summary>
    public static ResultField<TResult> Messages(Func<TResult, IEnumerable<Finding>> read) =>
        Prose("messages", Label("messages"), (result, language) => Join(read(result), language));

    private static double? Finite(double? value) => value is { } known && double.IsFinite(known) ? known : null;

    private static Message Label(string key) => Text.Get("field." + key);

    private static string? Join(IEnumerable<Finding> findings, Language language) =>
        string.Join(" | ", findings.OrderByDescending(f => f.Severity).Select(f => f.Describe(language))) is { Length: > 0 } text
            ? text
            : null;
}
