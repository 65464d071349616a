using Tsubasa.Core.Localisation;

namespace Tsubasa.Core.Kingposts;

/// <summary>The design shear resistance of one stud, kN.</summary>
internal abstract record StudResistance(double Value)
{
    private static readonly (Stud Stud, double[] Values)[] Table =
    [
        .. EmbeddedTable.Rows("stud-resistances")
            .Select(row => Array.ConvertAll(row, EmbeddedTable.Number))
            .Select(row => (new Stud(row[0], row[1]), row.Skip(2).ToArray())),
    ];

    public static IEnumerable<Stud> TabulatedSizes => Table.Select(row => row.Stud);

    /// <summary>From the table of BS 5950-3.1. Between columns or heights the lower counts.</summary>
    public static (StudResistance? Resistance, Message? Refusal) ByBs5950(Stud stud, PileConcrete concrete)
    {
        const double Weakest = 25, Strongest = 40, Step = 5;
        if (concrete.CubeMpa < Weakest)
        {
            return (null, Text.Get("kingpost-bs5950-concrete", concrete.Name));
        }

        var row = Array.FindLastIndex(Table, r => r.Stud.DiameterMm == stud.DiameterMm && r.Stud.HeightMm <= stud.HeightMm);
        if (row < 0)
        {
            return (null, Text.Get("kingpost-bs5950-stud", stud.Name));
        }

        var column = (int)((Math.Min(concrete.CubeMpa, Strongest) - Weakest) / Step);
        return (new Bs5950Resistance(Table[row].Stud, Weakest + Step * column, Table[row].Values[column]), null);
    }

    /// <summary>EN 1994-1-1 §6.6.3.1, for the concrete classes of its §3.1.</summary>
    public static (StudResistance? Resistance, Message? Refusal) ByEc4(Stud stud, PileConcrete concrete, double strengthMpa)
    {
        var (d, ratio) = (stud.DiameterMm, stud.HeightMm / stud.DiameterMm);
        var refusal = concrete.CylinderMpa < 20 ? Text.Get("kingpost-ec4-concrete", concrete.Name)
            : d is < 16 or > 25 ? Text.Get("kingpost-ec4-diameter", d)
            : ratio < 3 ? Text.Get("kingpost-ec4-height", stud.Name, ratio)
            : null;
        if (refusal is not null)
        {
            return (null, refusal);
        }

        var (fu, fck) = (Math.Min(strengthMpa, 500), Math.Min(concrete.CylinderMpa, 60));
        var alpha = ratio <= 4 ? 0.2 * (ratio + 1) : 1;
        var shank = 0.8 * fu * Math.PI * d * d / 4 / Ec4Resistance.GammaV / 1000;
        var crushing = 0.29 * alpha * d * d * Math.Sqrt(fck * concrete.ModulusMpa) / Ec4Resistance.GammaV / 1000;
        return (new Ec4Resistance(fu, fck, alpha, shank, crushing), null);
    }
}

/// <summary>0.8 times the characteristic value, in kN, that stands in a row and a column of the table.</summary>
internal sealed record Bs5950Resistance(Stud Row, double ColumnMpa, double Characteristic) : StudResistance(0.8 * Characteristic);

/// <summary>The lesser of the shank's and the concrete's resistance, in kN, with fu and fck as they were limited.</summary>
internal sealed record Ec4Resistance(double StrengthMpa, double CylinderMpa, double Alpha, double Shank, double Concrete)
    : StudResistance(Math.Min(Shank, Concrete))
{
    public const double GammaV = 1.25;
}
