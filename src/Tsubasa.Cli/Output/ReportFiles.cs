using Tsubasa.Core.Findings;
using Tsubasa.Core.Localisation;
using Tsubasa.Exchange.Files;
using Tsubasa.Exchange.Tables;
using Tsubasa.Exchange.Workbooks;

namespace Tsubasa.Cli.Output;

/// <summary>Writes COMMAND.json, COMMAND-results.xlsx, and COMMAND-TABLE.csv for each table.</summary>
internal sealed class ReportFiles(string command, Language language) : ITableVisitor
{
    private readonly List<(string Name, Action<Stream> Write)> _files = [];
    private readonly ResultWorkbook _workbook = new(language);

    /// <returns>Why the files could not be written, or null.</returns>
    public static Finding? Write(Report report, string command, string folder, IEnumerable<string> inputs, Language language)
    {
        var files = new ReportFiles(command, language).List(report);
        var path = folder;
        try
        {
            var taken = inputs.Select(Path.GetFullPath).ToHashSet(StringComparer.OrdinalIgnoreCase);
            var outputs = files.Select(file => Path.GetFullPath(Path.Combine(folder, file.Name)));
            if (outputs.FirstOrDefault(taken.Contains) is { } input)
            {
                return Finding.BadInput(Text.Get("output-replaces-input"), input);
            }

            Directory.CreateDirectory(folder);
            foreach (var (name, write) in files)
            {
                AtomicFile.Write(path = Path.Combine(folder, name), write);
            }

            return null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return Finding.BadInput(Text.Get("output-unwritable", error.Message), path);
        }
    }

    public void Visit<T>(OutputTable<T> table)
    {
        _files.Add(($"{command}-{table.Key}.csv", stream => CsvTable.Write(stream, table.Rows, table.Fields, language)));
        _workbook.Add(table.Title, table.Rows, table.Fields);
    }

    private List<(string Name, Action<Stream> Write)> List(Report report)
    {
        foreach (var table in report.Tables)
        {
            table.Visit(this);
        }

        if (report.Findings.Count > 0)
        {
            _workbook.Add(Text.Get("title.findings"), report.Findings, FindingFields.All);
        }

        // First, as the file most likely to be open in another program: the old set then stays whole.
        return [($"{command}-results.xlsx", _workbook.Write), .. _files, .. report.Files, ($"{command}.json", WriteJson)];

        void WriteJson(Stream stream)
        {
            using var text = new StreamWriter(stream, leaveOpen: true);
            JsonReport.Write(text, report, command, language);
        }
    }
}
