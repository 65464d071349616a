using Tsubasa.Core.Ground;
using Tsubasa.Exchange;

namespace Tsubasa.Cli.Options;

internal static class BoreholeInputs
{
    /// <summary>Declares <c>--boreholes</c> with the options of logs, and returns the way to read them.</summary>
    public static Func<Invocation, ReadResult<Borehole>> Boreholes(this Syntax syntax, bool required = true)
    {
        var paths = syntax.Files("--boreholes", Text.Get("help.borehole-files"), required);
        var readOptions = syntax.LogOptions();
        return call => BoreholeFiles.Read(call.Get(paths) ?? [], readOptions(call));
    }

    public static Func<Invocation, BoreholeOptions> LogOptions(this Syntax syntax)
    {
        var soils = syntax.Word("--soils", "FILE", Text.Get("help.soils"));
        var zone = syntax.OptionalCount("--plane-zone", Text.Get("help.plane-zone"), "1-19");
        return call => new() { Soils = call.Get(soils), PlaneZone = call.Get(zone) };
    }
}
