using System.Text;

namespace Tsubasa.Reports.Tests;

internal static class ReportText
{
    public static string Of(Action<Stream> writeReport)
    {
        using var stream = new MemoryStream();
        writeReport(stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
