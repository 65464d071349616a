using Tsubasa.Cli.Options;
using Tsubasa.Core.Driving;
using Tsubasa.Core.Localisation;
using Tsubasa.Exchange;

namespace Tsubasa.Cli.Driving;

/// <summary>The flags that describe the hammer and its cushions. The core checks their ranges.</summary>
internal static class HammerOptions
{
    public static Func<Invocation, Hammer> DrivingHammer(this Syntax syntax)
    {
        var kind = syntax.Choice("--hammer", Text.Get("help.drive-hammer"), HammerKind.Drop);
        var ram = syntax.OptionalNumber("--ram", "TONNES", Text.Get("help.drive-ram"), required: true);
        var drop = syntax.OptionalNumber("--drop", "M", Text.Get("help.drive-drop"));
        var energy = syntax.OptionalNumber("--energy", "KJ", Text.Get("help.drive-energy"));
        var greatest = syntax.OptionalNumber("--max-drop", "M", Text.Get("help.drive-max-drop"));
        var efficiency = syntax.OptionalNumber("--efficiency", "E", Text.Get("help.drive-efficiency"));
        var readCushion = syntax.Cushion("--cushion", "--restitution", Text.Get("help.drive-pile-cushion"));
        var helmet = syntax.Number("--helmet", "TONNES", Text.Get("help.drive-helmet"), 0);
        var readUpper = syntax.Cushion("--hammer-cushion", "--hammer-restitution", Text.Get("help.drive-hammer-cushion"));
        return call =>
        {
            var mass = call.Get(ram)!.Value;
            var height = (call.Get(drop), call.Get(energy)) switch
            {
                ({ } given, null) => given,
                (null, { } rated) => Hammer.EquivalentStroke(rated, mass),
                _ => throw new InputException(Text.Get("drive-one-of", "--drop", "--energy"), null),
            };
            return new(mass, height, readCushion(call) ?? throw new InputException(Text.Get("drive-no-cushion"), null))
            {
                Kind = call.Get(kind),
                GreatestDrop = call.Get(greatest),
                Efficiency = call.Get(efficiency),
                HelmetTonnes = call.Get(helmet),
                HammerCushion = readUpper(call),
            };
        };
    }

    public static Func<Invocation, TcvnInput> TcvnTables(this Syntax syntax)
    {
        var compression = syntax.NumberList("--tcvn-compression", "K1,K2,K3,K4", Text.Get("help.drive-tcvn-compression"), 4);
        var tension = syntax.NumberList("--tcvn-tension", "K1,K2,K3,K4", Text.Get("help.drive-tcvn-tension"), 4);
        var cushion = syntax.NumberList("--tcvn-cushion", "ETT,KTT,CM", Text.Get("help.drive-tcvn-cushion"), 3);
        return call => new(
            Factors(compression(call)),
            Factors(tension(call)),
            cushion(call) is [var modulus, var factor, var thickness] ? new(modulus, factor, thickness) : null);

        static TcvnFactors? Factors(double[]? k) => k is null ? null : new(k[0], k[1], k[2], k[3]);
    }

    private static Func<Invocation, Cushion?> Cushion(this Syntax syntax, string name, string restitutionName, Message which)
    {
        var names = string.Join(", ", Syntax.Spellings<CushionMaterial>());
        var stiffness = syntax.OptionalNumber(name + "-stiffness", "KN_PER_M", Text.Get("help.drive-stiffness", which));
        var material = syntax.OptionalChoice<CushionMaterial>(name, Text.Get("help.drive-material", which, names), "MATERIAL");
        var thickness = syntax.OptionalNumber(name + "-thickness", "MM", Text.Get("help.drive-thickness", which));
        var area = syntax.OptionalNumber(name + "-area", "M2", Text.Get("help.drive-area", which));
        var restitution = syntax.OptionalNumber(restitutionName, "E", Text.Get("help.drive-restitution", which));
        return call =>
        {
            var cushion = new Cushion
            {
                Stiffness = call.Get(stiffness),
                Material = call.Get(material),
                Thickness = call.Get(thickness) / 1000,
                Area = call.Get(area),
                Restitution = call.Get(restitution),
            };
            return cushion == new Cushion() ? null : cushion;
        };
    }
}
