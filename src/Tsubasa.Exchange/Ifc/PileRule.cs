using System.Text.RegularExpressions;
using Tsubasa.Core.Localisation;
using Tsubasa.Exchange.Ifc.Step;

namespace Tsubasa.Exchange.Ifc;

internal enum Claim
{
    None,

    /// <summary>Named as a cap: it is no pile, but it may hold the solids of some.</summary>
    Cap,

    /// <summary>A pile if it is shaped like one.</summary>
    Named,

    /// <summary>An IfcPile, which it is an error not to be able to read.</summary>
    Declared,
}

/// <summary>Which elements claim to be piles, by their class and their names. docs/ifc.md states the rule.</summary>
internal sealed class PileRule(PileNames names)
{
    // These match folded text: "đài cọc" is "dai coc", and so is the end of "chiều dài cọc", the pile's length.
    private static readonly Regex PileWord = new(@"(?<![a-z])((micro|mini)?piles?|piling|coc|tsubasa)(?![a-z])|杭|パイル|つばさ");
    private static readonly Regex CapWord = new(
        @"(pile|piling)[\W_]*(cap(s|ping)?|raft|mat)(?![a-z])|(?<![a-z])(?<!chieu[\W_])(dai|be|mu|giang)[\W_]*(mong[\W_]*)?coc"
        + "|パイルキャップ|フーチング|杭頭");

    // This keeps the accents: "cọc vặn" is a screwed pile, and "cọc cũ" an old one.
    private static readonly Regex SheetWord = new(
        @"sheet[\W_]*pil|c[oọ]c[\W_]*(v[aá]n|cừ)(?!\p{L})|矢板", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    private static readonly char[] Digits = [.. "0123456789"];
    private static readonly Regex WordJoint = new("(?<=[a-z])(?=[A-Z])");

    private static readonly HashSet<string> UsualClasses =
    [
        "IFCPILE", "IFCDEEPFOUNDATION", "IFCCAISSONFOUNDATION", "IFCFOOTING", "IFCSLAB", "IFCSLABSTANDARDCASE", "IFCCOLUMN",
        "IFCCOLUMNSTANDARDCASE", "IFCBEAM", "IFCBEAMSTANDARDCASE", "IFCMEMBER", "IFCMEMBERSTANDARDCASE",
        "IFCBUILDINGELEMENTPROXY", "IFCELEMENTASSEMBLY",
    ];

    private static readonly Regex NoElement = new(
        "^IFC(SITE|BUILDING|BUILDINGSTOREY|SPACE|SPATIALZONE|GRID|ANNOTATION|OPENING.*|VOIDINGFEATURE|STRUCTURAL.*|ALIGNMENT.*"
        + "|(FACILITY|BRIDGE|ROAD|RAILWAY|MARINE|MARINEFACILITY)(PART.*)?|REINFORCING.*|TENDON.*)$");

    private readonly string[] _include = Folded(names.Include), _exclude = Folded(names.Exclude);
    private readonly Dictionary<string, Reading> _readings = [];

    [Flags]
    private enum Reading
    {
        Pile = 1,
        Cap = 2,
        Sheet = 4,
        Included = 8,
        Excluded = 16,
    }

    /// <summary>False for places, openings and reinforcement, which are never a pile or a part of one.</summary>
    public static bool IsElement(string type) => !NoElement.IsMatch(type);

    /// <summary>The usual classes; with names from the user, every class of element that the file places.</summary>
    public HashSet<string> Classes(StepFile file) => _include.Length == 0 ? UsualClasses :
    [
        .. UsualClasses,
        .. file.Examples()
            .Where(first => first[0].Text is not null && file.TypeOf(first[5].Reference) is { } placement
                && placement.EndsWith("PLACEMENT", StringComparison.Ordinal))
            .Select(first => first.Type)
            .Where(IsElement),
    ];

    public Claim Judge(Entity element, Entity? type)
    {
        var read = Read(element.Label(2)) | Read(element.Label(4)) | Read(type?.Label(2)) | Read(type?.Label(8));
        var isUsual = UsualClasses.Contains(element.Type);
        var isIncluded = read.HasFlag(Reading.Included) || _include.Contains(element.Type, StringComparer.OrdinalIgnoreCase);
        if (read.HasFlag(Reading.Excluded) || !(isIncluded || (isUsual && !read.HasFlag(Reading.Sheet))))
        {
            return Claim.None;
        }

        return read.HasFlag(Reading.Cap) ? Claim.Cap
            : element.Type == "IFCPILE" ? Claim.Declared
            : isIncluded || read.HasFlag(Reading.Pile) ? Claim.Named
            : element[8].Word == "PILE_CAP" ? Claim.Cap
            : Claim.None;
    }

    private static string[] Folded(IReadOnlyList<string> texts) =>
        [.. texts.Select(text => Spelling.Fold(text.Trim())).Where(text => text.Length > 0)];

    private Reading Read(string? label)
    {
        if (label is null)
        {
            return default;
        }

        // Revit ends each name in the element's number, which makes no difference to the words in it.
        var stem = label.TrimEnd(Digits);
        if (!_readings.TryGetValue(stem, out var reading))
        {
            var spaced = WordJoint.Replace(stem, " ");
            var words = Spelling.Fold(spaced);
            _readings[stem] = reading = (PileWord.IsMatch(words) ? Reading.Pile : 0)
                | (CapWord.IsMatch(words) ? Reading.Cap : 0)
                | (SheetWord.IsMatch(Spelling.Compose(spaced)) ? Reading.Sheet : 0);
        }

        if (_include.Length + _exclude.Length > 0 && Spelling.Fold(label) is var plain)
        {
            reading |= _include.Any(plain.Contains) ? Reading.Included : 0;
            reading |= _exclude.Any(plain.Contains) ? Reading.Excluded : 0;
        }

        return reading;
    }
}
