using System.Text.RegularExpressions;

namespace Tsubasa.Core.Ground;

/// <summary>English logs name the main soil before any "with", and often in capitals: "Stiff sandy CLAY with gravel".</summary>
internal static class EnglishSoils
{
    private const string Rocks =
        "(bed)?rock|chalk|(sand|silt|mud|clay|lime|iron|grit|dolo)stone|shale|slate|granite|basalt|"
        + "dolerite|dolomite|gneiss|schist|conglomerate|breccia|tuff|andesite|rhyolite|quartzite|gr[ae]ywacke|coal|saprolite";

    private const string Pavings = "concrete|tarmac(adam)?|macadam|asphalt|bricks?(?![ -]red)|brickwork|paving|hardcore|rubble";

    private static readonly TieredRegex MadeGround = Pattern(
        @"\bmade[ _-]*(up )?ground\b|\b(back|land|rock)?fill\b|\bfilled ground\b|\breclaimed\b|\bsub-?base\b");

    private static readonly TieredRegex Brackets = Pattern(@"[(\[][^()\[\]]*[)\]]");
    private static readonly TieredRegex ClauseEnd = Pattern(
        @"\.(?!\d)|;|\b(with|containing|including|trace|some|occasional|rare)\b");

    private static readonly TieredRegex Noun = Pattern(
        $@"\b(sands?|gravels?|clays?|silts?|peat|top ?soil|{Rocks}|{Pavings})"
            + @"\b(?![ -](sized?|lens|lenses|pockets?|partings?|bands?|seams?|laminae|traces?)\b)");

    private static readonly TieredRegex Paving = Pattern($"^({Pavings})$");

    private static readonly TieredRegex RockOrigin = Pattern(
        $@"\b(weathered|decomposed|disintegrated) (\w+ ){{0,2}}({Rocks})\b|\b(chalk|bedrock|rockhead)\b"
            + $@"|\b({Rocks})\b.*\brecovered as\b");

    // Every sign of rock has one of these words, which are far quicker to look for.
    private static readonly TieredRegex RockHint = Pattern("weathered|decomposed|disintegrated|chalk|rock|recovered");
    private static readonly TieredRegex Surmise = Pattern(@"^(possibl[ey]|probabl[ey]|presumed|assumed)\b");
    private static readonly TieredRegex OfWeatheredRock = Pattern($@"\b(gravel|sand) of (\w+ ){{0,3}}weathered ({Rocks})\W*$");
    private static readonly TieredRegex Debris = Pattern(@"\b(bricks?(?![ -]red)|concrete|clinker|tarmac|asphalt|slag)\b");
    private static readonly TieredRegex TopsoilNote = Pattern(@"[(\[](\w+ )?top ?soil\W*[)\]]");
    private static readonly TieredRegex LeadingBoulders = Pattern(@"^\W*(large )?boulders?\b");
    private static readonly TieredRegex Constituents = Pattern(@" of\b(?<=\b(gravels?|sands?|cobbles) of).*");
    private static readonly TieredRegex Conjunction = Pattern(@"\b(and|or|to|becoming|over)\b|[/&+,-]");

    public static SoilClass? Classify(string text)
    {
        if (MadeGround.IsMatch(text))
        {
            return SoilClass.MadeGround;
        }

        var plain = Brackets.Replace(text, " ");
        var first = ClauseEnd.Match(plain) is { Success: true } end ? plain.Remove(end.Index) : plain;
        var lead = Constituents.Replace(first, "");
        var soil = MainSoil(lead, Noun.Matches(lead).ToList()) ?? CapitalisedSoil(plain);
        return soil is not (SoilClass.Sand or SoilClass.Gravel) ? soil
            : TopsoilNote.IsMatch(text) ? SoilClass.Topsoil
            : Debris.IsMatch(text) ? SoilClass.MadeGround
            : LeadingBoulders.IsMatch(lead) ? SoilClass.Unknown
            : IsBrokenRock(text, plain, first, lead) ? SoilClass.Rock
            : soil;
    }

    private static bool IsBrokenRock(string text, string plain, string first, string lead) =>
        RockHint.IsMatch(text)
        && (
            RockOrigin.IsMatch(lead)
            || OfWeatheredRock.IsMatch(first)
            || Brackets.Matches(text).Any(note => RockOrigin.IsMatch(note.Value))
            || ClauseEnd.Split(plain).Any(clause => IsOriginNote(clause.Trim())));

    /// <summary>A sentence of its own, such as "Weathered granite."</summary>
    private static bool IsOriginNote(string clause) =>
        RockOrigin.Match(clause) is { Success: true } origin
        && char.IsUpper(clause[0])
        && (clause.Take(origin.Index).Count(letter => letter == ' ') <= 1 || Surmise.IsMatch(clause));

    /// <summary>For a log that puts something else first: "Firm, with orange mottling, sandy CLAY".</summary>
    private static SoilClass? CapitalisedSoil(string plain) =>
        plain.Any(char.IsLower) ? MainSoil(plain, [.. Noun.Matches(plain).Where(IsCapitalised)]) : null;

    private static SoilClass? MainSoil(string text, List<Match> nouns)
    {
        if (nouns is [var only])
        {
            return ClassOf(only);
        }

        if (nouns.Any(noun => ClassOf(noun) == SoilClass.MadeGround))
        {
            return SoilClass.MadeGround;
        }

        var main = nouns.Any(IsCapitalised) ? [.. nouns.Where(IsCapitalised)] : nouns;
        var soils = main.Where((noun, i) => i == main.Count - 1 || !Qualifies(text, noun, main[i + 1])).Select(ClassOf).ToList();
        return soils.Count == 0 ? null : soils.Aggregate(SoilDescriptions.Weaker);
    }

    /// <summary>The first noun only says what the second is made of, as in "limestone gravel".</summary>
    private static bool Qualifies(string text, Match first, Match second) =>
        ClassOf(first) == SoilClass.Rock
        && ClassOf(second) == SoilClass.Gravel
        && text.Substring(first.Index + first.Length, second.Index - first.Index - first.Length) is { Length: <= 2 } between
        && !Conjunction.IsMatch(between);

    private static SoilClass ClassOf(Match noun) =>
        noun.Value.ToUpperInvariant() switch
        {
            "SAND" or "SANDS" => SoilClass.Sand,
            "GRAVEL" or "GRAVELS" => SoilClass.Gravel,
            "CLAY" or "CLAYS" => SoilClass.Clay,
            "SILT" or "SILTS" => SoilClass.Silt,
            "PEAT" => SoilClass.Peat,
            "TOPSOIL" or "TOP SOIL" => SoilClass.Topsoil,
            var word => Paving.IsMatch(word) ? SoilClass.MadeGround : SoilClass.Rock,
        };

    private static bool IsCapitalised(Match noun) => !noun.Value.Any(char.IsLower);

    private static TieredRegex Pattern(string pattern) =>
        new(pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture);
}
