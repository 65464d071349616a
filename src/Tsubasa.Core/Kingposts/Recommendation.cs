using Tsubasa.Core.Localisation;

namespace Tsubasa.Core.Kingposts;

internal sealed record Recommendation(EmbedmentOption Option, Message Reason)
{
    /// <summary>In a smaller pile, studs obstruct the tremie pipe.</summary>
    private const double LeastPileForStudsMm = 1000;

    public static bool IsSmallPile(Kingpost post) => Units.Millimetres(post.PileDiameter) < LeastPileForStudsMm;

    /// <summary>Null when no option can be used.</summary>
    public static Recommendation? Among(IReadOnlyList<EmbedmentOption> options, Kingpost post)
    {
        var usable = options.Where(option => option.IsUsable).OrderBy(option => option.Anchorage!.Cost).ToList();
        if (IsSmallPile(post) && usable.Find(option => option.Method == EmbedmentMethod.Bond) is { } bond)
        {
            return new(bond, Text.Get("kingpost.reason-small-pile", Units.Millimetres(post.PileDiameter)));
        }

        return usable switch
        {
            [] => null,
            [var only] => new(only, Text.Get("kingpost.reason-only")),
            [var best, var next, ..] when best.Anchorage!.Cost == next.Anchorage!.Cost =>
                new(best, Text.Get("kingpost.reason-tied", next.Name)),
            [var best, var next, ..] =>
                new(best, Text.Get("kingpost.reason-cheapest", best.Anchorage!.Cost, next.Anchorage!.Cost, next.Name)),
        };
    }
}
