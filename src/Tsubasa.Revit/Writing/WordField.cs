using Tsubasa.Core.Results;

namespace Tsubasa.Revit.Writing;

/// <summary>Makes the text entries that the add-in adds to the core's catalogues.</summary>
internal static class WordField
{
    public static ResultField<T> Of<T>(
        string key, Message label, Func<T, Language, string?> read, ParameterIdentity? parameter = null) =>
        new() { Key = key, Label = label, Quantity = Quantity.Text, TextOf = read, Parameter = parameter };
}
