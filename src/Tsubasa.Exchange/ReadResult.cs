using Tsubasa.Core.Findings;

namespace Tsubasa.Exchange;

/// <summary>What was read, with the findings that belong to a file as a whole. Each item carries its own.</summary>
internal sealed record ReadResult<T>(IReadOnlyList<T> Items, IReadOnlyList<Finding> Findings);
