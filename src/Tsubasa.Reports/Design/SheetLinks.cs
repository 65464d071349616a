using Tsubasa.Core.Design;
using Tsubasa.Core.Piles;
using Tsubasa.Reports.Pages;

namespace Tsubasa.Reports.Design;

/// <summary>Leads from a pile to its sheet.</summary>
internal sealed class SheetLinks
{
    private readonly Dictionary<PileEntry, int> _numbers = [];

    public SheetLinks(IReadOnlyList<DesignSheet> sheets)
    {
        Count = sheets.Count;
        foreach (var sheet in sheets)
        {
            foreach (var pile in sheet.Piles)
            {
                _numbers[pile.Entry] = sheet.Number;
            }
        }
    }

    public int Count { get; }

    /// <summary>A pile with no sheet leads to the summary, which says why.</summary>
    public string Target(PileDesign pile) => _numbers.TryGetValue(pile.Entry, out var number) ? $"#sheet-{number}" : "#verdict";

    public Html? Link(Html page, PileDesign pile) =>
        _numbers.TryGetValue(pile.Entry, out var number) ? page.Piece($"""<a href="{Target(pile)}">{number}</a>""") : null;
}
