using Tsubasa.Core.Findings;

namespace Tsubasa.Core.Piles;

/// <summary>Finds what is impossible in the piles' input, whatever it was read from.</summary>
internal static class PileChecks
{
    public const double GreatestLength = 300;

    private const double GreatestLoad = 1e6;

    public static CheckedPile[] Run(IReadOnlyList<PileEntry> entries)
    {
        var piles = new CheckedPile[entries.Count];
        Dictionary<int, int> repeats = [];
        Parallel.Invoke(() => repeats = RepeatedMarks(entries), () => CheckEach(entries, piles));
        foreach (var repeat in repeats)
        {
            var (pile, other) = (piles[repeat.Key], entries[repeat.Value]);
            var message = Text.Get("mark-repeated", pile.Entry.Mark, other.Source ?? $"#{repeat.Value + 1}");
            piles[repeat.Key] = pile with { Findings = [.. pile.Findings, Finding.BadInput(message, pile.Entry.Source)] };
        }

        return piles;
    }

    private static void CheckEach(IReadOnlyList<PileEntry> entries, CheckedPile[] piles)
    {
        var findings = new List<Finding>();
        for (var i = 0; i < piles.Length; i++)
        {
            var entry = entries[i];
            findings.Clear();
            findings.AddRange(entry.Findings);
            var isPlaced = entry.Pile is { } pile && CheckValues(pile, entry.Source, findings);
            if (!isPlaced && !findings.HasError())
            {
                findings.Add(Finding.BadInput(Text.Get("pile-unreadable", entry.Mark), entry.Source));
            }

            piles[i] = new CheckedPile(entry, isPlaced ? entry.Pile : null, findings.ToArray());
        }
    }

    /// <summary>For each entry that shares its mark, the index of another that has it.</summary>
    private static Dictionary<int, int> RepeatedMarks(IReadOnlyList<PileEntry> entries)
    {
        var firstWithMark = new Dictionary<string, int>(entries.Count, StringComparer.OrdinalIgnoreCase);
        var repeats = new Dictionary<int, int>();
        for (var i = 0; i < entries.Count; i++)
        {
            var key = entries[i].Link is { } link ? $"{link}\n{entries[i].Mark.Trim()}" : entries[i].Mark.Trim();
            if (!firstWithMark.TryAdd(key, i))
            {
                repeats[i] = firstWithMark[key];
                repeats.TryAdd(firstWithMark[key], i);
            }
        }

        return repeats;
    }

    /// <summary>True if the position and size are sound. The operator does not short-circuit: every fault is listed.</summary>
    private static bool CheckValues(Pile pile, string? source, List<Finding> findings)
    {
        var check = new RangeCheck(findings, pile.Mark, source);
        var hasDiameter = check.WithinMillimetres("diameter", pile.Diameter, 50, 15_000);
        var isPlaced = hasDiameter
            & check.Within("x", pile.Head.X, -Units.GreatestCoordinate, Units.GreatestCoordinate)
            & check.Within("y", pile.Head.Y, -Units.GreatestCoordinate, Units.GreatestCoordinate)
            & check.Within("head_level", pile.Head.Z, -Units.GreatestLevel, Units.GreatestLevel)
            & check.Within("length", pile.Length, 0.1, GreatestLength)
            & check.Within("batter", pile.Batter, 0, 80)
            & check.Within("azimuth", pile.Azimuth, -360, 360);
        if (hasDiameter)
        {
            var diameterMm = Units.Millimetres(pile.Diameter);
            check.WithinMillimetres("wall", pile.Wall, 1, diameterMm / 2);
            if (pile.Kind == PileKind.Tsubasa)
            {
                isPlaced &= check.WithinMillimetres("wing_diameter", pile.WingDiameter, diameterMm, 10 * diameterMm);
            }
        }

        if (pile is { Kind: PileKind.Tsubasa, WingDiameter: null })
        {
            findings.Add(Finding.Error(Text.Get("wing-missing", pile.Mark)).About(Topic.MissingWing).At(source));
        }

        check.Within("load", pile.Loads.Compression, 0, GreatestLoad);
        check.Within("uplift", pile.Loads.Uplift, 0, GreatestLoad);
        check.Within("seismic_load", pile.Loads.SeismicCompression, 0, GreatestLoad);
        check.Within("seismic_uplift", pile.Loads.SeismicUplift, 0, GreatestLoad);
        check.Within("preexcavation", pile.PreexcavationDepth, 0, GreatestLength);
        check.Within("neutral_depth", pile.NeutralDepth, 0, GreatestLength);
        check.Within("modulus", pile.Modulus / 1e6, pile.Kind == PileKind.Tsubasa ? 190 : 1, 220);
        return isPlaced;
    }
}
