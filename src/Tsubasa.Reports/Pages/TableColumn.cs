using Tsubasa.Core.Localisation;
using Tsubasa.Core.Results;

namespace Tsubasa.Reports.Pages;

/// <summary>A column of a table. The heading and each value are whatever a hole in <see cref="Markup"/> takes.</summary>
internal sealed record TableColumn<T>(object Heading, string Unit, string? Format, bool IsNumeric, Func<T, object?> Value)
{
    public static TableColumn<T> Words(object heading, Func<T, object?> value) => new(heading, "", null, false, value);

    /// <summary>With no format, numbers have five significant digits.</summary>
    public static TableColumn<T> Numbers(object heading, string unit, string? format, Func<T, double?> value) =>
        new(heading, unit, format, true, row => value(row));

    /// <summary>The catalogue's fields with these keys, in the keys' order.</summary>
    public static IEnumerable<TableColumn<T>> Of(
        IReadOnlyList<ResultField<T>> catalogue,
        Language language,
        params string[] keys) =>
        keys.Select(key => catalogue.First(field => field.Key == key))
            .Select(field =>
                field.Quantity == Quantity.Text
                    ? Words(field.Label, row => field.TextOf(row, language))
                    : Numbers(field.Label, field.UnitSymbol, $"F{field.Decimals}", field.NumberOf));
}
