using System.Globalization;
using Tsubasa.Core.Findings;
using Tsubasa.Core.Ground;
using Tsubasa.Exchange.Tables;

namespace Tsubasa.Exchange.Ags;

/// <summary>Many logs describe fill or weathered rock as plain sand or gravel, and say what it is only in a code.</summary>
internal sealed class AgsGeology
{
    private static readonly Column Legend = Column.Text("GEOL_LEG");
    private static readonly Column[] Formations = [Column.Text("GEOL_GEOL"), Column.Text("GEOL_GEO2"), Column.Text("GEOL_FORM")];
    private static readonly Column Heading = Column.Text("ABBR_HDNG");
    private static readonly Column Code = Column.Text("ABBR_CODE");
    private static readonly Column Meaning = Column.Text("ABBR_DESC");

    public static readonly Column[] Columns = [Legend, .. Formations];

    private readonly Dictionary<(string? Heading, string? Code), string?> _meanings = [];
    private readonly Dictionary<(Column Column, string Code), SoilClass?> _known = [];

    public AgsGeology(AgsGroups groups, List<Finding> fileFindings)
    {
        try
        {
            foreach (var row in groups.Rows(["ABBR"], [Heading, Code, Meaning]))
            {
                _meanings[(row.Text(Heading)?.ToUpperInvariant(), row.Text(Code))] = row.Text(Meaning);
            }
        }
        catch (InputException error)
        {
            // The logs can be read without their abbreviations, as the usual codes are known anyway.
            var fault = error.Finding;
            fileFindings.Add(Finding.Warning(Text.Get("ags-abbreviations-unread", fault.Message)).At(fault.Source));
        }
    }

    /// <summary>The first of a stratum's codes that stands for made ground, topsoil or rock.</summary>
    public (SoilClass Soil, string Code)? Origin(TableRow row)
    {
        foreach (var column in Columns)
        {
            if (row.Text(column) is not { } code)
            {
                continue;
            }

            if (!_known.TryGetValue((column, code), out var soil))
            {
                _known[(column, code)] = soil = ClassOf(column, code);
            }

            if (soil is SoilClass.MadeGround or SoilClass.Topsoil or SoilClass.Rock)
            {
                return (soil.Value, $"{column.Key} = {TableRow.Brief(code)}");
            }
        }

        return null;
    }

    private SoilClass? ClassOf(Column column, string code)
    {
        if (_meanings.TryGetValue((column.Key, code), out var meaning)
            && SoilDescriptions.Classify(meaning) is not SoilClass.Unknown and var meant)
        {
            return meant;
        }

        if (column == Legend && int.TryParse(code, NumberStyles.None, CultureInfo.InvariantCulture, out var number))
        {
            // The usual legend codes.
            return number switch
            {
                101 => SoilClass.Topsoil,
                >= 102 and <= 106 => SoilClass.MadeGround,
                >= 801 and <= 830 => SoilClass.Rock,
                _ => null,
            };
        }

        return code.Split(' ', '(')[0] is "MG" or "MGR" ? SoilClass.MadeGround : SoilDescriptions.Classify(code.Trim('[', ']'));
    }
}
