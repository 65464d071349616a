namespace Tsubasa.Core.Findings;

/// <summary>Refuses input values outside their possible range. NaN is outside every range.</summary>
internal readonly struct RangeCheck(List<Finding> findings, object owner, string? source)
{
    /// <summary>True for a value that is absent or in range. Its name is the text under "input." and the key.</summary>
    public bool Within(string key, double? value, double least, double most)
    {
        if (value is not { } given || (given >= least && given <= most))
        {
            return true;
        }

        findings.Add(
            Finding.BadInput(Text.Get("value-out-of-range", owner, Text.Get("input." + key), given, least, most), source));
        return false;
    }

    /// <summary>As <see cref="Within"/> for a size that people give in mm, and sometimes in m by mistake.</summary>
    public bool WithinMillimetres(string key, double? metres, double leastMm, double mostMm)
    {
        var mm = Units.Millimetres(metres);
        if (mm < leastMm && mm * 1000 >= leastMm && mm * 1000 <= mostMm)
        {
            findings.Add(
                Finding.BadInput(Text.Get("metres-for-millimetres", owner, Text.Get("input." + key), mm, mm * 1000), source));
            return false;
        }

        return Within(key, mm, leastMm, mostMm);
    }
}
