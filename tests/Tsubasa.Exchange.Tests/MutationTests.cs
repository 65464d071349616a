using System.Text;

namespace Tsubasa.Exchange.Tests;

public class MutationTests
{
    private static readonly byte[] Awkward = [.. "\",;\t\r\n*-./09e<"u8, 0, 0x81, 0xE9, 0xFE, 0xFF];

    [Theory]
    [InlineData(AgsReadingTests.Version4, false)]
    [InlineData(AgsReadingTests.Version3, false)]
    [InlineData(BoringXmlTests.Version4, false)]
    [InlineData(Read.PileHeader + "\nP1,-3' - 6 1/2\",2 ft 3 in,0',40',24\"", true)]
    [InlineData("borehole,ground_level_m,top_m,bottom_m,soil,n\nBH1,2,0,5,Sét pha,50/12\n,,5,9,砂礫,>50", false)]
    [InlineData(Read.PileHeader + ",end\nP1,1.500,2,0,20,\"1,200\",open\nP2,4,2,0,20,600 mm,closed", true)]
    public void A_damaged_file_is_read_or_refused_by_name_and_never_crashes(string text, bool holdsPiles)
    {
        using var folder = new TempFolder();
        var (random, path, refused) = (new Random(2), folder.PathOf("damaged.txt"), 0);
        for (var trial = 0; trial < 500; trial++)
        {
            var bytes = Encoding.UTF8.GetBytes(text).ToList();
            for (var edits = random.Next(1, 5); edits > 0; edits--)
            {
                var at = random.Next(bytes.Count);
                bytes.RemoveRange(at, Math.Min(random.Next(4), bytes.Count - at));
                bytes.InsertRange(at, random.GetItems(Awkward, random.Next(3)));
            }

            File.WriteAllBytes(path, [.. bytes]);
            if (Record.Exception(() => holdsPiles ? PileFiles.Read(path) : BoreholeFiles.Read([path], new() { PlaneZone = 9 })) is
                { } error)
            {
                Assert.StartsWith("damaged.txt", Assert.IsType<InputException>(error).Finding.Source);
                refused++;
            }
        }

        Assert.InRange(refused, 1, 499);
    }
}
