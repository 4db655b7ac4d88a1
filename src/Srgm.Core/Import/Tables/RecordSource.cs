using Srgm.Core.Import.Cells;

namespace Srgm.Core.Import.Tables;

/// <summary>Gets the rows out of JSON or piped values, through lists, wrappers and pages.</summary>
internal sealed class RecordSource(ImportOptions options, ImportLog log)
{
    private const int OutlineItems = 3;

    private readonly DateReader dates = new(options);
    private readonly Paging paging = new(log);

    public Table FromValues(IEnumerable<object?> values) =>
        RecordRows.Open(paging.Counted(Unwrap(values, mayBeAlone: true)), log);

    public Table FromJson(TextFile file) => RecordRows.Open(paging.Counted(ReadJson(file)), log);

    private static IEnumerable<object?> TopLevel(JsonReader json)
    {
        while (json.Peek() >= 0)
        {
            foreach (int _ in json.Peek() == '[' ? json.Items() : [0])
            {
                yield return json.ReadValue();
            }
        }
    }

    private static IEnumerable<object?> Stream(JsonReader json, IEnumerable<string> path)
    {
        if (json.Peek() == '[')
        {
            return json.Items().Select(_ => json.ReadValue());
        }

        return json.Members()
            .SelectMany(name =>
                !path.Any() ? [json.ReadValue()]
                : name == path.First() && json.Peek() is '[' or '{' ? Stream(json, path.Skip(1))
                : Skip(json)
            );
    }

    private static object?[] Skip(JsonReader json)
    {
        json.ReadValue(mostItems: 0);
        return [];
    }

    private static IEnumerable<object?> Transpose(Fields table)
    {
        var columns = table
            .Where(field => field.Value is List<object?>)
            .Select(field => (field.Key, Cells: (List<object?>)field.Value!))
            .ToList();
        for (int row = 0; columns.Exists(column => row < column.Cells.Count); row++)
        {
            var fields = new Fields();
            fields.AddRange(
                columns.Select(column => new KeyValuePair<string, object?>(column.Key, column.Cells.ElementAtOrDefault(row)))
            );
            yield return fields;
        }
    }

    // A wrapper may be the whole file, so a first pass takes only its outline and a second streams its rows.
    private IEnumerable<object?> ReadJson(TextFile file)
    {
        string[]? path = null;
        using (var first = new JsonReader(file.Open(), log))
        {
            if (
                first.Peek() == '{'
                && first.ReadValue(OutlineItems) is Fields outline
                && !Wrapper.HoldsColumns(outline)
                && (path = Wrapper.PathToRows(outline, alone: first.Peek() < 0, dates)) is not null
            )
            {
                NotePage(outline, path);
            }
        }

        using var json = new JsonReader(file.Open(), log);
        var rest = Unwrap(TopLevel(json), mayBeAlone: path is null);
        foreach (object? row in path is null ? rest : Stream(json, path).Concat(rest))
        {
            yield return row;
        }
    }

    private IEnumerable<object?> Unwrap(IEnumerable<object?> values, bool mayBeAlone)
    {
        using var cursor = values.GetEnumerator();
        for (bool more = cursor.MoveNext(); more; mayBeAlone = false)
        {
            object? value = cursor.Current;
            more = cursor.MoveNext();
            bool alone = mayBeAlone && !more;
            IEnumerable<object?> rows = value switch
            {
                List<object?> items when alone || items.TrueForAll(item => item is Fields) => Unwrap(items, alone),
                Fields table when alone && Wrapper.HoldsColumns(table) => Transpose(table),
                Fields page when Wrapper.PathToRows(page, alone, dates) is { } path => RowsOf(page, path),
                _ => [value],
            };
            foreach (object? row in rows)
            {
                yield return row;
            }
        }
    }

    private IEnumerable<object?> RowsOf(Fields page, string[] path)
    {
        NotePage(page, path);
        return path.Length == 0
            ? page.Select(field => field.Value)
            : (List<object?>)path.Aggregate((object?)page, (parent, name) => ((Fields)parent!).Nested(name))!;
    }

    private void NotePage(Fields page, string[] path)
    {
        log.Note(
            path.Length == 0
                ? "The items are the values of one object."
                : $"The items are those under {CellText.Quote(string.Join(".", path))}."
        );
        paging.Read(page, path);
    }
}
