namespace Tsubasa.Core.Results;

/// <summary>The kind of text in a field, which decides how a grid or a workbook shows it.</summary>
internal enum Wording
{
    /// <summary>Shown as it stands: a mark, a name or a size.</summary>
    Verbatim,

    /// <summary>The same in every file and parameter, and translated in windows.</summary>
    Keyword,

    /// <summary>A keyword that is coloured by <see cref="Verdicts.StatusOf"/>.</summary>
    Verdict,

    /// <summary>Sentences, which need a wide column.</summary>
    Prose,
}
