using System.Globalization;
using Tsubasa.Cli.Options;
using Tsubasa.Core.Localisation;
using Tsubasa.Exchange;

namespace Tsubasa.Cli.Driving;

internal static class NumberLists
{
    /// <summary>
    /// Declares a flag whose numbers are joined by commas or plus signs. The list is null when it is not given.
    /// </summary>
    public static Func<Invocation, double[]?> NumberList(
        this Syntax syntax,
        string name,
        string form,
        Message help,
        int? count = null)
    {
        var option = syntax.Word(name, form, help);
        return call =>
        {
            var numbers = call.Get(option)?.Split(',', '+').Select(Parse).ToArray();
            return numbers is null || (numbers.All(double.IsFinite) && numbers.Length == (count ?? numbers.Length))
                ? numbers
                : throw new InputException(Text.Get("drive-not-a-list", name, call.Get(option), form), null);
        };

        static double Parse(string text) =>
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value : double.NaN;
    }
}
