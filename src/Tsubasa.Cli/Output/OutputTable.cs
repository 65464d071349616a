using System.Text.Json;
using Tsubasa.Core.Findings;
using Tsubasa.Core.Localisation;
using Tsubasa.Core.Results;

namespace Tsubasa.Cli.Output;

/// <summary>Results of one kind: an array in JSON, a CSV file, and a table in the terminal.</summary>
internal abstract record OutputTable(string Key, Message Title)
{
    /// <summary>The keys that the terminal shows without <c>--verbose</c>; null shows all, and empty none.</summary>
    public IReadOnlyList<string>? Brief { get; init; }

    /// <summary>For a table of one row: JSON gives its fields as top-level keys, in the place of an array.</summary>
    public bool IsTopLevel { get; init; }

    /// <summary>Each row's findings, with the row's first field as its name.</summary>
    public abstract IEnumerable<(string Name, Finding Finding)> RowFindings { get; }

    public abstract void WriteJson(Utf8JsonWriter json, Language language);

    /// <summary>Visits this table, then each nested one as a flat table whose rows start with their parent's name.</summary>
    public abstract void Visit(ITableVisitor visitor);
}

internal interface ITableVisitor
{
    void Visit<T>(OutputTable<T> table);
}

internal sealed record OutputTable<T>(string Key, Message Title, IReadOnlyList<T> Rows, IReadOnlyList<ResultField<T>> Fields)
    : OutputTable(Key, Title)
{
    /// <summary>The field that joins a row's findings. JSON and the terminal list the findings in its place.</summary>
    public const string MessagesKey = "messages";

    public Func<T, IReadOnlyList<Finding>>? FindingsOf { get; init; }

    public override IEnumerable<(string Name, Finding Finding)> RowFindings =>
        FindingsOf is null
            ? []
            : Rows.SelectMany(row => FindingsOf(row).Select(finding => (Fields[0].TextOf(row, Language.English) ?? "", finding)));

    private IReadOnlyList<(Func<T, OutputTable> Of, Func<OutputTable> Flat)> Nested { get; init; } = [];

    /// <summary>Adds a table inside each row, such as a borehole's layers.</summary>
    /// <param name="shape">The inner table's key, title and fields; its rows are not used.</param>
    /// <param name="rowsOf">The inner rows of one outer row.</param>
    public OutputTable<T> Nest<TInner>(OutputTable<TInner> shape, Func<T, IReadOnlyList<TInner>> rowsOf) =>
        this with { Nested = [.. Nested, (row => shape with { Rows = rowsOf(row) }, () => Flatten(shape, rowsOf))] };

    /// <summary>The inner rows of every row as one table, each led by the name of its outer row.</summary>
    public OutputTable<(T, TInner)> Flatten<TInner>(OutputTable<TInner> shape, Func<T, IReadOnlyList<TInner>> rowsOf) =>
        new(
            shape.Key,
            shape.Title,
            [.. Rows.SelectMany(row => rowsOf(row).Select(inner => (row, inner)))],
            [
                Fields[0].Within<(T, TInner)>(pair => pair.Item1),
                .. shape.Fields.Select(field => field.Within<(T, TInner)>(pair => pair.Item2)),
            ])
        {
            Brief = shape.Brief is [_, ..] keys ? [Fields[0].Key, .. keys] : shape.Brief,
        };

    public override void Visit(ITableVisitor visitor)
    {
        visitor.Visit(this);
        foreach (var (_, flat) in Nested)
        {
            flat().Visit(visitor);
        }
    }

    public override void WriteJson(Utf8JsonWriter json, Language language)
    {
        var fields = Fields.Where(field => field.Key != MessagesKey).ToList();
        if (IsTopLevel)
        {
            fields.ForEach(field => JsonReport.WriteField(json, field, Rows.Single(), language));
            return;
        }

        json.WriteStartArray(Key);
        foreach (var row in Rows)
        {
            json.WriteStartObject();
            foreach (var field in fields)
            {
                JsonReport.WriteField(json, field, row, language);
            }

            foreach (var (of, _) in Nested)
            {
                of(row).WriteJson(json, language);
            }

            if (FindingsOf is not null)
            {
                JsonReport.WriteFindings(json, FindingsOf(row), language);
            }

            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
