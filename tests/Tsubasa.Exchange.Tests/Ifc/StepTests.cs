using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using Tsubasa.Exchange.Ifc.Step;

namespace Tsubasa.Exchange.Tests.Ifc;

public class StepTests
{
    [Theory]
    [InlineData(@"C\X2\1ECD\X0\c 1", "Cọc 1")]
    [InlineData(@"\X\D8600 \S\X", "Ø600 Ø")]
    [InlineData(@"\PB\\S\P1", "Đ1")]
    [InlineData(@"\X4\00020BB7\X0\\X2\D842DFB7\X0\", "𠮷𠮷")]
    [InlineData(@"it''s; #1=(/*\\X\41\z", @"it's; #1=(/*\X\41\z")]
    [InlineData(@"\X2\D800FFFE\X0\", "\uFFFD\uFFFD")]
    public void A_string_is_unescaped(string written, string meant) => Assert.Equal(meant, Named(written).Single().Mark);

    [Theory]
    [InlineData("crlf")]
    [InlineData("cr")]
    [InlineData("one line")]
    [InlineData("lower case")]
    [InlineData("spaces and comments")]
    [InlineData("backwards")]
    [InlineData("bom")]
    [InlineData("utf-16")]
    [InlineData("shift_jis")]
    [InlineData("zip")]
    public void A_file_reads_the_same_however_it_is_saved(string form)
    {
        var model = Named("鋼管杭 表1");
        var (text, lines) = (model.Text, model.Text.Split('\n'));
        using var folder = new TempFolder();
        var path = folder.PathOf(form == "zip" ? "model.ifczip" : "model.txt");
        File.WriteAllBytes(
            path,
            form switch
            {
                "bom" => [0xEF, 0xBB, 0xBF, .. Encoding.UTF8.GetBytes(text)],
                "utf-16" => [0xFF, 0xFE, .. Encoding.Unicode.GetBytes(text)],
                "shift_jis" => CodePagesEncodingProvider.Instance.GetEncoding(form)!.GetBytes(text),
                "zip" => Zip(Encoding.UTF8.GetBytes(text)),
                _ => Encoding.UTF8.GetBytes(
                    form switch
                    {
                        "crlf" => text.Replace("\n", "\r\n"),
                        "cr" => text.Replace("\n", "\r"),
                        "one line" => text.Replace("\n", ""),
                        "lower case" => text.ToLowerInvariant(),
                        "spaces and comments" => Regex.Replace(text, @"[=,\n]", " /* it's; =\n*/ $0\t"),
                        _ => string.Join("\n", [.. lines[..7], .. Enumerable.Reverse(lines[7..^3]), .. lines[^3..]]),
                    }),
            });

        Assert.Equal(model.Single(), Assert.Single(PileFiles.Read(path).Items).Pile);
    }

    [Fact]
    public void Statements_and_line_numbers_survive_every_refill_of_the_buffer()
    {
        var (m, random, expected) = (new Model(), new Random(9), new List<string>());
        for (var i = 0; i < 400; i++)
        {
            m.Add($"IFCLABELLED('{new string(';', i == 200 ? 700_000 : random.Next(5000))}')");
            expected.Add(Model.SourceOf(m.Pile(m.Shaft(3000 * i))));
        }

        var piles = Model.Read(Encoding.UTF8.GetBytes(m.Text.Replace("\n", "\r\n"))).Items;

        Assert.Equal(expected, piles.Select(entry => entry.Source));
        Assert.Equal(Enumerable.Range(0, 400).Select(i => 3.0 * i), piles.Select(entry => entry.Pile!.Head.X));
    }

    [Fact]
    public void Numbers_agree_with_the_frameworks_parser()
    {
        var (random, parser) = (new Random(5), new StepParser(new(), Encoding.UTF8));
        for (var i = 0; i < 5000; i++)
        {
            var value = (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-30, 30));
            var text = value.ToString(i % 2 == 0 ? "E19" : "F40", System.Globalization.CultureInfo.InvariantCulture);
            var bytes = Encoding.ASCII.GetBytes($"({text});");
            Assert.Equal(value, parser.Parse(bytes, 0, bytes.Length)![0].Number!.Value, Math.Abs(value) * 1e-15 + 1e-39);
        }
    }

    [Theory]
    [InlineData("END-ISO-10303-21;", "", "ifc-cut-short")]
    [InlineData("ISO-10303-21;\nH", "<?xml version=\"1.0\" encoding=\"UTF-8\"?>H", "ifc-not-step")]
    [InlineData("'IFC4'", "'AUTOMOTIVE_DESIGN'", "ifc-schema-unsupported")]
    [InlineData(";\n#3=", "\n#3=", "ifc-syntax")]
    [InlineData("\n#3=", "\n3=", "ifc-syntax")]
    [InlineData("\n#3=", "\n#2=", "ifc-number-repeated")]
    [InlineData("IFCPROJECT", "IFCOTHER", "ifc-project-wrong")]
    public void A_broken_file_is_refused_with_a_line(string sound, string broken, string code)
    {
        var bytes = Encoding.UTF8.GetBytes(Named("P1").Text.Replace(sound, broken));

        var finding = Assert.Throws<InputException>(() => Model.Read(bytes)).Finding;

        Assert.Equal(code, finding.Code);
        Assert.Matches(@"^model\.ifc:\d+$", finding.Source);
    }

    [Fact]
    public void An_archive_that_unpacks_without_end_is_refused()
    {
        using var folder = new TempFolder();
        File.WriteAllBytes(folder.PathOf("model.ifczip"), Zip(new byte[40 << 20]));

        Assert.Equal(
            "ifc-unpacks-too-far",
            Assert.Throws<InputException>(() => PileFiles.Read(folder.PathOf("model.ifczip"))).Finding.Code);
    }

    private static Model Named(string name)
    {
        var model = new Model();
        model.Element("IFCPILE", name, model.Place(model.Frame(1000, 2000)), model.Shaft());
        return model;
    }

    private static byte[] Zip(byte[] content)
    {
        var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            using var entry = archive.CreateEntry("model.ifc").Open();
            entry.Write(content);
        }

        return bytes.ToArray();
    }
}
