namespace Tsubasa.Core.Kingposts;

public enum CheckResult
{
    /// <summary>The check lacks its input.</summary>
    NotChecked,
    Pass,
    Fail,

    /// <summary>The case lies outside the rules that are built in.</summary>
    NotCovered,
}
