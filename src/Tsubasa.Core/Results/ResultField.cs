using System.Globalization;
using Tsubasa.Core.Localisation;

namespace Tsubasa.Core.Results;

/// <summary>One result as every output shows it: a Revit parameter, a column and a JSON key.</summary>
internal abstract record ResultField
{
    /// <summary>The JSON key and CSV header, ending in the unit.</summary>
    public required string Key { get; init; }

    /// <summary>The heading for people, without the unit.</summary>
    public required Message Label { get; init; }

    public required Quantity Quantity { get; init; }

    /// <summary>Decimal places shown to people. Files for machines are not rounded.</summary>
    public int Decimals { get; init; }

    /// <summary>Null for a field that only repeats the input, and so is not written to a model.</summary>
    public ParameterIdentity? Parameter { get; init; }

    public Wording Wording { get; init; }

    public string UnitSymbol => Quantity.Symbol();

    /// <summary>A value as people see it: rounded, with a decimal point, and never "-0.00".</summary>
    public static string Show(double value, int decimals) =>
        (Math.Round(value, decimals) == 0 ? 0 : value).ToString($"F{decimals}", CultureInfo.InvariantCulture);

    public string Show(double value) => Show(value, Decimals);
}

/// <summary>A field and how to read it from a result. An unknown value is null.</summary>
internal sealed record ResultField<TResult> : ResultField
{
    /// <summary>The value in the unit of <see cref="ResultField.Quantity"/>; always null for text.</summary>
    public Func<TResult, double?> NumberOf { get; init; } = _ => null;

    public Func<TResult, Language, string?> TextOf { get; init; } = (_, _) => null;

    /// <summary>The same field, read from a result that contains a <typeparamref name="TResult"/>.</summary>
    public ResultField<TOuter> Within<TOuter>(Func<TOuter, TResult> part) => new()
    {
        Key = Key,
        Label = Label,
        Quantity = Quantity,
        Decimals = Decimals,
        Parameter = Parameter,
        Wording = Wording,
        NumberOf = outer => NumberOf(part(outer)),
        TextOf = (outer, language) => TextOf(part(outer), language),
    };

    public ResultField<TResult> StoredAs(string name, string guid) => StoredAs(new(name, new Guid(guid)));

    public ResultField<TResult> StoredAs(ParameterIdentity parameter) => this with { Parameter = parameter };
}
