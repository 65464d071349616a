using System.Diagnostics;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Tsubasa.Reports.Tests;

/// <summary>A fact that opens a page in headless Chromium, and is skipped where there is none.</summary>
internal sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() => Skip = Browser.Executable is null ? "No chromium on the PATH." : null;
}

internal static partial class Browser
{
    public static string? Executable { get; } =
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, "chromium"))
            .FirstOrDefault(File.Exists);

    /// <summary>Opens a report from a file, and returns what the body of an async function returns in it.</summary>
    public static async Task<JsonElement> Evaluate(Action<Stream> writeReport, string script)
    {
        using var folder = new TempFolder();
        using (var file = File.Create(folder.PathOf("report.html")))
        {
            writeReport(file);
            file.Write(
                Encoding.UTF8.GetBytes(
                    $$"""
                    <script>addEventListener("load", () => (async () => { {{script}} })().catch(error => String(error))
                      .then(result => console.log("RESULT:" + encodeURIComponent(JSON.stringify(result)) + ":END")));</script>
                    """));
        }

        string[] arguments =
        [
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--enable-logging=stderr",
            $"--user-data-dir={folder.PathOf("profile")}",
            .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
            new Uri(folder.PathOf("report.html")).AbsoluteUri,
        ];
        using var browser = Process.Start(new ProcessStartInfo(Executable, arguments) { RedirectStandardError = true });
        using var limit = new CancellationTokenSource(TimeSpan.FromMinutes(3));
        try
        {
            while (await browser.StandardError.ReadLineAsync(limit.Token) is { } line)
            {
                if (Result().Match(line) is { Success: true } match)
                {
                    return JsonSerializer.Deserialize<JsonElement>(Uri.UnescapeDataString(match.Groups[1].Value));
                }
            }

            throw new InvalidOperationException("Chromium ended before the page answered.");
        }
        finally
        {
            browser.Kill(entireProcessTree: true);
            await browser.WaitForExitAsync();
        }
    }

    /// <summary>Works out every formula from its printed numbers alone, and asserts that it gives its printed result.</summary>
    public static async Task AssertFormulasAddUp(Action<Stream> writeReport, int atLeast)
    {
        var lines = await Evaluate(
            writeReport,
            """
            const { min, max, sqrt, PI } = Math, tan = degrees => Math.tan(degrees * PI / 180);
            return [...document.querySelectorAll(".working .filled")].map(filled => {
              const sum = filled.innerHTML.slice(1).replace(/[*°]/g, "").replace(/<sup>(.*?)<\/sup>/g, "**($1)")
                .replace(/[×·−π√²³⁴[\]]/g, sign => ({ "×": "*", "·": "*", "−": "-", "π": "PI", "√": "sqrt",
                  "²": "**2", "³": "**3", "⁴": "**4", "[": "(", "]": ")" })[sign]);
              return { sum, worked: eval(sum), printed: parseFloat(filled.nextElementSibling.textContent.slice(1)) };
            });
            """);

        Assert.True(lines.ValueKind == JsonValueKind.Array && lines.GetArrayLength() >= atLeast, lines.ToString());
        Assert.All(lines.EnumerateArray(), line =>
            Near.Equal(line.GetProperty("worked").GetDouble(), line.GetProperty("printed").GetDouble(), 5e-4));
    }

    [GeneratedRegex("RESULT:(.*):END")]
    private static partial Regex Result();
}
