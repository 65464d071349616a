using Tsubasa.Core.Findings;

namespace Tsubasa.Core.Driving;

/// <summary>A job's outcome.</summary>
public sealed record DrivingResult
{
    internal DrivingResult(DrivingStudy? study, IReadOnlyList<Finding> findings) => (Study, Findings) = (study, findings);

    /// <summary>Null when the input is refused.</summary>
    internal DrivingStudy? Study { get; }

    public IReadOnlyList<Finding> Findings { get; internal init; }

    public CheckState Verdict => Study?.Verdict ?? CheckState.NotChecked;

    /// <summary>In the order of driving; none when the input is refused.</summary>
    public IReadOnlyList<DrivingStep> Steps => Study?.Steps ?? [];
}
