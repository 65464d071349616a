using System.Globalization;

namespace Tsubasa.ViewModels.Forms;

/// <summary>A form's answers by key. A number is in the unit of its field's quantity, whatever unit it was typed in.</summary>
public sealed class FormAnswers(IReadOnlyDictionary<string, string?> values)
{
    /// <summary>As culture-invariant text; null for a field that was left empty.</summary>
    public IReadOnlyDictionary<string, string?> Values => values;

    public double Number(string key) => OptionalNumber(key) ?? throw new InvalidOperationException($"'{key}' is empty.");

    public double? OptionalNumber(string key) => NumberIn(values[key]);

    /// <summary>A text field's text, or the key of a choice.</summary>
    public string? Words(string key) => values[key];

    /// <summary>The answer to a field from <see cref="ChoiceField.Of"/>.</summary>
    public TEnum Choice<TEnum>(string key)
        where TEnum : struct, Enum => Enum.GetValues<TEnum>().Single(value => value.ToKeyword() == values[key]);

    public bool YesNo(string key) => values[key] == Spell(true);

    /// <summary>With one answer changed: a number, a text, a yes/no, an enum value or null.</summary>
    public FormAnswers With(string key, object? value)
    {
        var changed = values.ToDictionary(pair => pair.Key, pair => pair.Value);
        changed[key] = Spell(value);
        return new(changed);
    }

    internal static double? NumberIn(string? answer) =>
        answer is null ? null : double.Parse(answer, CultureInfo.InvariantCulture);

    internal static string? Spell(object? value) =>
        value switch
        {
            null => null,
            bool yes => yes ? "yes" : "no",
            double number => number.ToString("R", CultureInfo.InvariantCulture),
            Enum choice => Keywords.Of(choice),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture),
        };
}
