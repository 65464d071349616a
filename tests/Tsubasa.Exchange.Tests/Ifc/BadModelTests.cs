using System.Text;
using System.Text.RegularExpressions;
using Tsubasa.Core.Localisation;
using Tsubasa.Core.Sites;
using Tsubasa.Core.Spacing;

namespace Tsubasa.Exchange.Tests.Ifc;

public class BadModelTests
{
    private static readonly Regex Token = new(@"#\d+(?![\d=])|-?\d+\.\d*|\$|\.\w+\.|IFC\w+|'[^']*'|\([^()]*\)");

    private static readonly string[] Oddities =
    [
        "$",
        "0.",
        "-1.",
        "1.E300",
        "1.E-300",
        "1.E999",
        "()",
        "(())",
        "''",
        "#0",
        "#99999999999",
        "7",
        "(1.)",
        @"'\X2\D8'",
        "/*",
    ];

    [Theory]
    [InlineData("circular placement", "relative to itself")]
    [InlineData("circular map", "contains itself")]
    [InlineData("multiplying map", "larger than the limit")]
    [InlineData("missing profile", "#9999")]
    [InlineData("negative depth", "Attribute 4")]
    [InlineData("sphere", "IFCSPHERE: This kind")]
    [InlineData("bent", "curved path")]
    [InlineData("lying down", "of the vertical")]
    [InlineData("no body", "no solid body")]
    public void A_pile_that_cannot_be_read_is_reported_and_the_others_are_read(string fault, string cause)
    {
        var m = new Model();
        var element = fault switch
        {
            "circular placement" => m.Element("IFCPILE", "P1", m.Place(m.Frame(), m.Next), m.Shaft()),
            "circular map" => m.Pile(Wrap(m, null, 1)),
            "multiplying map" => m.Pile(Enumerable.Range(0, 20).Aggregate(m.Shaft(), (item, _) => Wrap(m, item, 9))),
            "missing profile" => m.Pile(m.Extrude("#9999", 9000)),
            "negative depth" => m.Pile(m.Extrude(m.Circle(600), -9000)),
            "sphere" => m.Pile(m.Add($"IFCSPHERE({m.Frame()},300.)")),
            "bent" => m.Pile(m.Add($"IFCSWEPTDISKSOLID({m.Polyline([0, 0, 0], [0, 0, -5000], [900, 0, -9000])},300.,$,$,$)")),
            "lying down" => m.Pile(m.Extrude(m.Circle(600), 9000, m.Frame(axis: [0, 1, 0]))),
            _ => m.Pile(),
        };
        m.Element("IFCPILE", "P2", m.Place(m.Frame()), m.Shaft());

        var piles = m.Read().Items;

        Assert.Equal([false, true], piles.Select(entry => entry.Pile is not null));
        var finding = Assert.Single(piles[0].Findings);
        var culprit = Regex.Match(finding.ToString(), @"read\. (#\d+) IFC").Groups[1].Value;
        Assert.Equal((true, Model.SourceOf(culprit)), (finding.RefusesInput, finding.Source));
        Assert.Contains($"P1 ({element} IFCPILE)", finding.ToString());
        Assert.Contains(cause, finding.ToString());
    }

    [Fact]
    public void A_mutated_file_is_read_or_refused_with_a_line()
    {
        var rounds = int.TryParse(Environment.GetEnvironmentVariable("TSUBASA_FUZZ_ROUNDS"), out var asked) ? asked : 1000;
        var (random, refused) = (new Random(21), 0);
        var seeds = ShapeTests
            .Drawings.Where(drawing => drawing.Key != "fine mesh")
            .Select(drawing => Seed(drawing.Value))
            .ToArray();
        for (var round = 0; round < rounds; round++)
        {
            var text = Enumerable
                .Range(0, random.Next(1, 4))
                .Aggregate(seeds[round % seeds.Length], (sound, _) => Mutate(sound, random));
            try
            {
                var result = Model.Read(Encoding.Latin1.GetBytes(text), new() { Include = round % 2 == 0 ? [] : ["p"] });
                var findings = result.Findings.Concat(
                    SpacingCheck.Run(result.Items, new DesignSettings()).Piles.SelectMany(p => p.Findings));
                Assert.All(findings, finding => Assert.NotEmpty(finding.Describe(Language.Vietnamese)));
                Assert.All(result.Items.SelectMany(entry => entry.Findings), finding => Assert.Matches(@":\d+$", finding.Source));
            }
            catch (InputException error)
            {
                Assert.Matches(@"^model\.ifc:\d+$", error.Finding.Source);
                refused++;
            }
        }

        Assert.InRange(refused, rounds / 20, rounds * 3 / 4);
    }

    /// <summary>A mapped item of several copies of an item, or of itself.</summary>
    private static string Wrap(Model m, string? item, int copies)
    {
        var (frame, shift) = (m.Frame(), m.Add($"IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,{m.Point(0, 0, 0)},$,$)"));
        var own = $"#{int.Parse(m.Next[1..], System.Globalization.CultureInfo.InvariantCulture) + 2}";
        var map = m.Add($"IFCREPRESENTATIONMAP({frame},{m.Body([.. Enumerable.Repeat(item ?? own, copies)])})");
        return m.Add($"IFCMAPPEDITEM({map},{shift})");
    }

    private static string Seed(Func<Model, string[]> draw)
    {
        var m = new Model();
        var axes = new[] { m.Polyline([0, 0], [9, 0]), m.Polyline([0, 0], [0, 9]) }
            .Select(l => m.Add($"IFCGRIDAXIS($,{l},.T.)"))
            .ToList();
        m.Rooted("IFCGRID", $"$,$,$,{m.Place(m.Frame())},$,({axes[0]}),({axes[1]}),$");
        var onGrid = m.Add($"IFCGRIDPLACEMENT({m.Add($"IFCVIRTUALGRIDINTERSECTION({Model.List(axes)},(1.,2.))")},$)");
        var pile = m.Element("IFCPILE", "P1", m.Place(m.Frame(), onGrid), draw(m));
        var wing = m.Element("IFCPLATE", "Wing", m.Place(m.Frame(z: -20_000)), m.Extrude(m.Circle(900), 30));
        m.Relate("IFCRELAGGREGATES", pile, $"({wing})");
        m.Relate(
            "IFCRELDEFINESBYTYPE",
            $"({pile})",
            m.Rooted("IFCPILETYPE", $"'T',$,$,({m.Set("S", ("Wall", "IFCREAL(9.)"))}),$,$,$,$"));
        m.Give(pile, ("Mark", "IFCLABEL('A')"), ("Load", "IFCFORCEMEASURE(900.)"));
        m.Add($"IFCMAPCONVERSION({m.Context},{m.Add("IFCPROJECTEDCRS('',$,$,$,$,$,$)")},5.,6.,7.,1.,0.,0.001)");
        return m.Text;
    }

    /// <summary>Mostly one token for another, which passes the syntax and reaches the geometry.</summary>
    private static string Mutate(string text, Random random)
    {
        var tokens = Token.Matches(text);
        var (token, at) = (tokens[random.Next(tokens.Count)], random.Next(text.Length));
        var alike = tokens.Where(other => other.Value[0] == token.Value[0]).ToList();
        return random.Next(8) switch
        {
            0 => text.Remove(at, Math.Min(random.Next(1, 40), text.Length - at)),
            1 => text.Remove(at, 1).Insert(at, ((char)random.Next(256)).ToString()),
            < 5 => text.Remove(token.Index, token.Length).Insert(token.Index, Oddities[random.Next(Oddities.Length)]),
            _ => text.Remove(token.Index, token.Length).Insert(token.Index, alike[random.Next(alike.Count)].Value),
        };
    }
}
