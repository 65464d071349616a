using Tsubasa.Core.Findings;

namespace Tsubasa.Core.Optimisation;

/// <summary>What the search found for a group or a lone pile.</summary>
public sealed class Proposal
{
    internal Proposal(string name, IReadOnlyList<int> members, IReadOnlyList<Choice> choices, IReadOnlyList<Finding> findings) =>
        (Name, Members, Choices, Findings) = (name, members, choices, findings);

    /// <summary>The group or the mark.</summary>
    public string Name { get; }

    /// <summary>Indexes in the site's piles.</summary>
    public IReadOnlyList<int> Members { get; }

    /// <summary>The best, then the best of other diameters, wings and ends. Empty for piles left as they were.</summary>
    public IReadOnlyList<Choice> Choices { get; }

    /// <summary>Why, if they are.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    public Choice? Chosen => Choices.Count > 0 ? Choices[0] : null;

    public Status Status => Findings.ToStatus();

    /// <summary>Null when a pile as given has no standard wing.</summary>
    public double? MassBeforeKg { get; internal init; }

    /// <summary>Null without prices too.</summary>
    public double? CostBefore { get; internal init; }

    /// <summary>Null without prices.</summary>
    public double? Cost { get; internal init; }

    public double? SavingKg => MassBeforeKg - Chosen?.MassKg;
}
