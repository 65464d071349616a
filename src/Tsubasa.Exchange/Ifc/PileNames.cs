namespace Tsubasa.Exchange.Ifc;

/// <summary>The user's changes to the rule of which IFC elements are piles. Case and accents do not count.</summary>
internal sealed record PileNames
{
    public static PileNames None { get; } = new();

    /// <summary>Also take any element whose name or type contains one of these.</summary>
    public IReadOnlyList<string> Include { get; init; } = [];

    /// <summary>Never take an element whose name or type contains one of these.</summary>
    public IReadOnlyList<string> Exclude { get; init; } = [];
}
