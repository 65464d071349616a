using System.Globalization;
using System.Text;
using Tsubasa.Core.Localisation;

namespace Tsubasa.Reports.Pages;

/// <summary>The frame of every report: one self-contained page for A4, with a title block to sign.</summary>
internal static class ReportPage
{
    public static void Write(Stream stream, Message title, ReportOptions options, Action<Html> writeBody)
    {
        var page = new Html(options.Language);
        var version = typeof(ReportPage).Assembly.GetName().Version!.ToString(3);
        var date = options.Date?.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
        page.Add(
            $"""
            <!DOCTYPE html>
            <html lang="{(options.Language == Language.Vietnamese ? "vi" : "en")}"><head><meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1"><title>{title}</title><style>
            """);
        page.AddTrusted(Asset("report.css"))
            .Add(
                $"""
                </style></head><body><header><h1>{title}</h1><table class="title-block">
                <tr><th>{Text.Get("page.project")}</th><td colspan="3">{options.Project ?? ""}</td></tr>
                <tr><th>{Text.Get("page.date")}</th><td>{date ?? ""}</td>
                <th>{Text.Get("page.program")}</th><td>Tsubasa {version}</td></tr>
                <tr class="sign"><th>{Text.Get("page.designed")}</th><td></td><th>{Text.Get("page.checked")}</th><td></td></tr>
                </table></header>
                """);
        page.FindingList(options.InputFindings);
        writeBody(page);
        page.Add($"</body></html>\n");

        using var writer = new StreamWriter(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true);
        writer.Write(page.ToString());
    }

    /// <summary>An embedded style sheet or script.</summary>
    public static string Asset(string fileName)
    {
        using var reader = new StreamReader(
            typeof(ReportPage).Assembly.GetManifestResourceStream($"Tsubasa.Reports.Assets.{fileName}")!);
        return reader.ReadToEnd();
    }
}
