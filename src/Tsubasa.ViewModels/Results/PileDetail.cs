using Tsubasa.ViewModels.Sketches;

namespace Tsubasa.ViewModels.Results;

public sealed record Fact(string Label, string Value);

/// <summary>The chosen pile: its drawing, its loads against what it can carry, and what to change.</summary>
public sealed class PileDetail
{
    internal PileDetail(PileResult result, Display display)
    {
        var design = result.Design;
        var force = display.Units[Quantity.Kilonewtons];
        Heading = design.Entry.Name;
        Sketch = new LogSketch(design.Ground?.Profile, design.Entry.Pile, display);
        Facts =
        [
            .. from check in design.Ground?.Loads ?? []
               let allowable = check.Allowable is { } known ? force.Format(known.Value, 0) : "?"
               select new Fact(display.Say(check.Name), $"{force.Format(check.Load, 0)} / {allowable} {force.Symbol}"),
        ];
        Finding[] stale = result.Stored == StoredResult.Stale ? [Finding.Warning(Text.Get("pile-stale"))] : [];
        Finding[] sound = design.Status == Status.Ok && stale.Length == 0 ? [Finding.Info(Text.Get("pile-sound"))] : [];
        Notices = display.List(
            [.. sound, .. design.Findings.Select(f => f.Source == design.Entry.Source ? f.At(null) : f), .. stale]);
    }

    public string Heading { get; }

    public ISketch Sketch { get; }

    public IReadOnlyList<Fact> Facts { get; }

    public IReadOnlyList<Notice> Notices { get; }
}
