using Tsubasa.Core.Localisation;

namespace Tsubasa.Core.Findings;

/// <summary>A problem or an assumption, with a message that says what to change.</summary>
public sealed record Finding
{
    internal Finding(Severity severity, Message message) => (Severity, Message) = (severity, message);

    public Severity Severity { get; internal init; }

    public Message Message { get; }

    /// <summary>Stable between releases and languages: the key of the message.</summary>
    public string Code => Message.Key;

    /// <summary>The clause that the finding rests on, such as "TCCS §6.1".</summary>
    public string? Clause { get; internal init; }

    /// <summary>Where the input came from, such as "piles.csv:12" or a Revit element.</summary>
    public string? Source { get; internal init; }

    /// <summary>The input itself is unusable, as against a sound input that fails a check.</summary>
    public bool RefusesInput { get; internal init; }

    internal Topic Topic { get; private init; }

    internal static Finding Info(Message message, string? clause = null) => new(Severity.Info, message) { Clause = clause };

    internal static Finding Warning(Message message, string? clause = null) => new(Severity.Warning, message) { Clause = clause };

    internal static Finding Error(Message message, string? clause = null) => new(Severity.Error, message) { Clause = clause };

    internal static Finding BadInput(Message message, string? source) =>
        new(Severity.Error, message) { Source = source, RefusesInput = true };

    internal Finding At(string? source) => this with { Source = source };

    internal Finding About(Topic topic) => this with { Topic = topic };

    /// <summary>The message with its source before it and its clause after it.</summary>
    public string Describe(Language language) =>
        (Source is null ? "" : $"{Source}: ") + Message.In(language) + (Clause is null ? "" : $" ({Clause})");

    public override string ToString() => Describe(Language.English);
}
