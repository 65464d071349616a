using System.IO.Compression;
using System.Text;
using Tsubasa.Core.Localisation;

namespace Tsubasa.Reports.Pages;

/// <summary>
/// Keeps a long report quick to open. Past a first run of items, the rest go into the page compressed, in runs that the
/// browser unfolds on a click or a link. A folded run still prints as a line, so nothing is left out unseen.
/// </summary>
internal sealed class Folds(Html page)
{
    private bool _hasScript;

    /// <param name="name">Of the items. Links to "name-N" unfold the run that holds item N, counted from 1.</param>
    /// <param name="title">What the items are.</param>
    /// <param name="items">All of them.</param>
    /// <param name="runLength">How many are shown at first, and then unfolded at a time.</param>
    /// <param name="write">Writes one run. Runs are written on all cores.</param>
    public void Add<T>(string name, Message title, IReadOnlyList<T> items, int runLength, Action<Html, IEnumerable<T>> write)
    {
        var runs = new Html[(items.Count + runLength - 1) / runLength];
        Parallel.For(0, runs.Length, run =>
        {
            var (first, last) = (run * runLength + 1, Math.Min(items.Count, (run + 1) * runLength));
            var content = new Html(page.Language);
            write(content, items.Skip(first - 1).Take(runLength));
            runs[run] = run == 0 ? content : page.Piece($"""
                <p class="fold" data-name="{name}" data-first="{first}" data-last="{last}" data-content="{Compress(content)}">
                {Text.Get("fold.run", title, first, last)} <button class="screen-only">{Text.Get("fold.show")}</button></p>
                """);
        });
        Array.ForEach(runs, run => page.Add($"{run}"));
        if (runs.Length > 1 && !_hasScript)
        {
            _hasScript = true;
            page.Add($"""<button id="unfold-all" class="screen-only">{Text.Get("fold.show-all")}</button><script>""")
                .AddTrusted(ReportPage.Asset("folds.js"))
                .Add($"</script>");
        }
    }

    private static string Compress(Html content)
    {
        using var bytes = new MemoryStream();
        using (var writer = new StreamWriter(new GZipStream(bytes, CompressionLevel.Optimal), new UTF8Encoding(false)))
        {
            writer.Write(content.ToString());
        }

        return Convert.ToBase64String(bytes.ToArray());
    }
}
