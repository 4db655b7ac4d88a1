using Srgm.Core.Import.Cells;

namespace Srgm.Core.Import.Tables.Json;

/// <summary>Gets the rows out of JSON or piped values, through lists, wrappers and pages.</summary>
internal sealed class ObjectSearch(Place place, DateReader dates)
{
    private const int OutlineItems = 3;

    private readonly Paging paging = new();
    private TableFacts facts = new();

    public Table InValues(IEnumerable<object?> values) => Open(Unwrap(values, mayBeAlone: true), TableFormat.Objects);

    public Table InJson(TextFile file)
    {
        facts = file.Facts;
        return Open(ReadJson(file), TableFormat.Json);
    }

    private static IEnumerable<object?> TopLevel(JsonParser json)
    {
        while (json.Peek() >= 0)
        {
            foreach (int _ in json.Peek() == '[' ? json.Items() : [0])
            {
                yield return json.ReadValue();
            }
        }
    }

    private static IEnumerable<object?> Stream(JsonParser json, IEnumerable<string> path)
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

    private static object?[] Skip(JsonParser json)
    {
        json.ReadValue(mostItems: 0);
        return [];
    }

    private Table Open(IEnumerable<object?> records, TableFormat format) =>
        ObjectRows.Open(paging.Counted(ColumnWiseJson.UnderHeader(records), facts), place, format, facts);

    // A wrapper may be the whole file, so a first pass takes only its outline and a second streams its rows.
    private IEnumerable<object?> ReadJson(TextFile file)
    {
        string[]? path = null;
        using (var first = new JsonParser(file.Open(), place))
        {
            if (
                first.Peek() == '{'
                && first.ReadValue(OutlineItems) is Fields outline
                && ColumnWiseJson.Records(outline) is null
                && (path = JsonWrapper.PathToRows(outline, alone: first.Peek() < 0, dates)) is not null
            )
            {
                NotePage(outline, path);
            }
        }

        using var json = new JsonParser(file.Open(), place);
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
                Fields table when alone && ColumnWiseJson.Records(table) is { } records => records,
                Fields page when JsonWrapper.PathToRows(page, alone, dates) is { } path => RowsOf(page, path),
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
        facts.Note(
            path.Length == 0
                ? "The items are the values of one object."
                : $"The items are those under {CellText.Quote(string.Join(".", path))}."
        );
        facts.UnreadList ??= JsonWrapper.PathToMoreRows(page, path) is { } other ? string.Join(".", other) : null;
        paging.Read(page, path);
    }
}
