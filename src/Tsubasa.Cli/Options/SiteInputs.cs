using System.CommandLine;
using Tsubasa.Core.Localisation;
using Tsubasa.Core.Piles;
using Tsubasa.Exchange;

namespace Tsubasa.Cli.Options;

/// <summary>The inputs that commands share. Each method declares one, and returns the way to read it.</summary>
internal static class SiteInputs
{
    public static Func<Invocation, ReadResult<PileEntry>> Piles(this Syntax syntax)
    {
        var path = syntax.Argument<string>("PILES", Text.Get("help.piles"), ArgumentArity.ExactlyOne);
        var include = syntax.Texts("--pile-name", Text.Get("help.pile-name"));
        var exclude = syntax.Texts("--not-pile", Text.Get("help.not-pile"));
        return call =>
            PileFiles.Read(call.Get(path), new() { Include = call.Get(include) ?? [], Exclude = call.Get(exclude) ?? [] });
    }

    /// <summary>Declares PILES and <c>--loads</c>, and returns the way to read the piles with those loads on them.</summary>
    public static Func<Invocation, ReadResult<PileEntry>> LoadedPiles(this Syntax syntax)
    {
        var readPiles = syntax.Piles();
        var loads = syntax.Word("--loads", "FILE", Text.Get("help.pile-loads"));
        return call => call.Get(loads) is { } path ? LoadFiles.Apply(LoadFiles.Read(path), readPiles(call)) : readPiles(call);
    }

    /// <summary>One text each time that it is given, so that it never takes PILES for a second.</summary>
    private static Option<string[]> Texts(this Syntax syntax, string name, Message help) =>
        syntax.Add(new Option<string[]>(name) { HelpName = "TEXT", Arity = ArgumentArity.OneOrMore }, help);
}
