namespace Tsubasa.Core.Results;

/// <summary>A Revit shared parameter. Users' models hold the id, so it never changes.</summary>
internal sealed record ParameterIdentity(string Name, Guid Id);
