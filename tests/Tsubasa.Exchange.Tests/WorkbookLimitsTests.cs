using System.Buffers.Binary;
using System.Text;
using System.Text.RegularExpressions;

namespace Tsubasa.Exchange.Tests;

public sealed class WorkbookLimitsTests : IDisposable
{
    private static readonly string[] Parts =
    [
        Books.FirstSheet,
        Books.FirstSheet,
        "xl/workbook.xml",
        "xl/sharedStrings.xml",
        "xl/styles.xml",
        "xl/_rels/workbook.xml.rels",
    ];

    private static readonly string[] Awkward =
    [
        "",
        "0",
        "-1",
        "99999999999",
        "1e999",
        "XFD9",
        "A0:ZZZ9",
        "e",
        "s",
        "_xD800_",
        "../",
        "<",
    ];

    private readonly Books _books = new();

    public void Dispose() => _books.Dispose();

    [Theory]
    [InlineData(600_000_000, "workbook-too-large")]
    [InlineData(300, "workbook-damaged")]
    public void A_part_is_not_unpacked_past_the_limit_or_past_its_stated_size(int statedSize, string code)
    {
        _books.Piles();
        var bytes = File.ReadAllBytes(_books.Save());

        // In the zip's directory, the unpacked size stands 22 bytes before the name.
        var name = bytes.AsSpan().LastIndexOf(Encoding.ASCII.GetBytes(Books.FirstSheet));
        BinaryPrimitives.WriteInt32LittleEndian(bytes.AsSpan(name - 22), statedSize);
        File.WriteAllBytes(_books.Path, bytes);

        Assert.Equal(code, Refusal());
    }

    [Fact]
    public void A_few_far_cells_cannot_fill_the_memory()
    {
        _books.Sheet("Piles", Read.PileHeader, [.. Enumerable.Repeat<object[]>([1], 1500)]).Cell("XFD1").Value = 1;
        _books.Save();

        Assert.Equal("workbook-too-large", Refusal());
    }

    [Fact]
    public void A_file_past_the_limit_or_in_the_old_format_is_refused()
    {
        File.WriteAllBytes(_books.Path, [0xD0, 0xCF, 0x11, 0xE0]);
        Assert.Equal("file-old-workbook", Refusal());

        using (var file = File.OpenWrite(_books.Path))
        {
            file.SetLength((256 << 20) + 1);
        }

        Assert.Equal("file-too-large", Refusal());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_damaged_workbook_is_read_or_refused_by_name_and_never_crashes(bool damagesArchive)
    {
        _books.Piles().Range("F2:F3").Merge().Style.NumberFormat.Format = "0 \"mm\"";
        var (sound, random, refused) = (File.ReadAllBytes(_books.Save()), new Random(4), 0);
        for (var trial = 0; trial < 600; trial++)
        {
            var bytes = sound.ToArray();
            for (var edits = damagesArchive ? 3 : 0; edits > 0; edits--)
            {
                bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
            }

            File.WriteAllBytes(_books.Path, bytes);
            if (!damagesArchive)
            {
                Books.Edit(_books.Path, Parts[trial % Parts.Length], xml =>
                    Regex.Replace(xml, "(?<=\\b\\w+=\")(?!http)[^\"]*|(?<=>)[^<]+", value =>
                        random.Next(40) == 0 ? Awkward[random.Next(Awkward.Length)] : value.Value));
            }

            if (Record.Exception(() => LoadFiles.Read(_books.Path)) is { } error)
            {
                Assert.True(error is InputException, error.ToString());
                Assert.StartsWith("site.xlsx", ((InputException)error).Finding.Source);
                refused++;
            }
        }

        Assert.InRange(refused, 1, 599);
    }

    private string Refusal() => Assert.Throws<InputException>(() => LoadFiles.Read(_books.Path)).Finding.Code;
}
