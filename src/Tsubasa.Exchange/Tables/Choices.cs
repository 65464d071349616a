using Tsubasa.Core.Results;

namespace Tsubasa.Exchange.Tables;

/// <summary>The words that a cell may hold for an enum: each value's keyword, and any other names given here.</summary>
internal sealed class Choices<T>(params (T Value, string[] Names)[] otherNames)
    where T : struct, Enum
{
    private readonly Dictionary<string, T> _values = Enum.GetValues<T>()
        .Select(value => (value, name: value.ToKeyword()))
        .Concat(otherNames.SelectMany(entry => entry.Names.Select(name => (value: entry.Value, name))))
        .ToDictionary(entry => Names.Key(entry.name), entry => entry.value);

    public static string Keywords => string.Join(", ", Enum.GetValues<T>().Select(value => value.ToKeyword()));

    public T? Find(string cell) => _values.TryGetValue(Names.Key(cell), out var value) ? value : null;
}
