using Tsubasa.Core.Findings;
using Tsubasa.Core.Ground;
using Tsubasa.Core.Piles;

namespace Tsubasa.Core.Capacity;

internal enum ToeBasis
{
    /// <summary>TCCS Table 4.</summary>
    Table,

    /// <summary>The engineer's own qd.</summary>
    Given,

    /// <summary>The standard gives this soil no qd.</summary>
    None,
}

/// <summary>qd·Aw (TCCS §6.1).</summary>
/// <param name="UnitResistance">qd, kPa.</param>
/// <param name="WingArea">Aw, m².</param>
/// <param name="Basis">Where qd came from.</param>
/// <param name="Rule">The cell of Table 4, when the table was used.</param>
internal sealed record ToeResistance(double UnitResistance, double WingArea, ToeBasis Basis, ToeRule? Rule)
{
    public double Force => UnitResistance * WingArea;

    /// <summary>Null when the soil, its N or the wing's column of the table is unknown.</summary>
    public static ToeResistance? Of(TsubasaPile pile, BearingLayer bearing, List<Finding> findings)
    {
        var area = Math.PI * pile.WingDiameter * pile.WingDiameter / 4;
        var stratum = bearing.Stratum;
        if (stratum.Soil == SoilClass.Unknown)
        {
            findings.Add(Finding.Error(Text.Get("toe-soil-unclassified", stratum.Name), Clauses.Scope));
            return null;
        }

        var mayBear = stratum.Soil.IsGranular() || stratum.Soil.IsCohesive() || stratum.Soil == SoilClass.Rock;
        if (mayBear && stratum.Layer.UnitToeResistance is { } given)
        {
            findings.Add(Finding.Warning(Text.Get("toe-resistance-given", given, stratum.Name), Clauses.Compression));
            return new ToeResistance(given, area, ToeBasis.Given, null);
        }

        if (!stratum.Soil.IsGranular())
        {
            findings.Add(Finding.Error(
                mayBear ? Text.Get("scope-bearing-soil", stratum.Name) : Text.Get("scope-bearing-soil-unfit", stratum.Name),
                Clauses.Scope));
            return new ToeResistance(0, area, ToeBasis.None, null);
        }

        if (bearing.N is not { } n)
        {
            findings.Add(Finding.Error(Text.Get("toe-without-n", stratum.Name), Clauses.Compression));
            return null;
        }

        if (pile.WingClass is not { } wing)
        {
            return null;
        }

        var rule = ToeRule.For(stratum.Soil, wing);
        return new ToeResistance(rule.UnitResistance(n.Value), area, ToeBasis.Table, rule);
    }
}
