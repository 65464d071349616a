using Tsubasa.Core.Findings;
using Tsubasa.Core.Piles;

namespace Tsubasa.Exchange;

/// <summary>One pile's loads as a table gives them. Marks match without regard to letter case.</summary>
internal sealed record LoadRow(string Mark, PileLoads Loads, string Source, IReadOnlyList<Finding> Findings)
{
    /// <summary>These loads, with the pile's own where a cell is blank, so that no check is dropped unseen.</summary>
    public PileLoads Over(PileLoads own) => own with
    {
        Compression = Loads.Compression ?? own.Compression,
        Uplift = Loads.Uplift ?? own.Uplift,
        SeismicCompression = Loads.SeismicCompression ?? own.SeismicCompression,
        SeismicUplift = Loads.SeismicUplift ?? own.SeismicUplift,
    };
}
