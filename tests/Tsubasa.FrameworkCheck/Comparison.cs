using System.Globalization;

namespace Tsubasa.FrameworkCheck;

internal static class Comparison
{
    // The runtimes differ in vector width and in the last bit of their elementary functions.
    private const double Tolerance = 1e-6;

    public static bool Agree(string[] theirs, string[] ours)
    {
        if (theirs.Length != ours.Length || theirs[0] == ours[0])
        {
            Console.WriteLine($"Expected {ours.Length} lines from a framework other than {ours[0]}, and got {theirs.Length}.");
            return false;
        }

        var pairs = theirs.Zip(ours, (a, b) => (Theirs: a, Ours: b, Difference: Difference(a, b))).Skip(1).ToList();
        var unlike = pairs.FindAll(pair => !(pair.Difference <= Tolerance));
        var most = pairs.Max(pair => pair.Difference);
        unlike.ForEach(pair => Console.WriteLine($"{pair.Theirs}\n{pair.Ours}"));
        Console.WriteLine(
            FormattableString.Invariant(
                $"{theirs[0]} against {ours[0]}: {unlike.Count} of {pairs.Count} differ, by at most {most:G2}."));
        return unlike.Count == 0;
    }

    /// <summary>Relative, or absolute below a thousandth of the unit; infinite for unlike names or texts.</summary>
    private static double Difference(string theirs, string ours)
    {
        var (a, b) = (theirs.Split('\t'), ours.Split('\t'));
        return theirs == ours ? 0
            : a[0] == b[0] && Number(a.Last()) is { } x && Number(b.Last()) is { } y
                ? Math.Abs(x - y) / Math.Max(Math.Abs(y), 1e-3)
            : double.PositiveInfinity;
    }

    private static double? Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value : null;
}
