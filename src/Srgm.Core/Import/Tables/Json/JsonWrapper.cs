using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Names;

namespace Srgm.Core.Import.Tables.Json;

/// <summary>Tells an object that wraps rows, as the answer of a web API does, from one that is a row.</summary>
internal static class JsonWrapper
{
    private const int MaxDepth = 6;

    // The likeliest first.
    private static readonly string[] RowLists =
    [
        "issues", "bugs", "workitems", "defects", "tickets", "failures", "incidents", "builds", "workflowruns",
        "pipelines", "jobs", "items", "value", "values", "results", "records", "rows", "nodes", "edges", "hits", "events",
        "entries", "data",
    ];

    /// <summary>
    /// The names that lead to the rows, which are the items of a list or the values of an object; null if this is a row.
    /// </summary>
    /// <param name="alone">Nothing else was given, so a list of rows counts under any name.</param>
    public static string[]? PathToRows(Fields fields, bool alone, DateReader dates)
    {
        if (!fields.Exists(field => field.Value is Fields or List<object?>) || IsRow(fields, alone, dates))
        {
            return null;
        }

        if (alone && fields.Count > 1 && fields.TrueForAll(field => field.Value is Fields row && IsRow(row, alone: false, dates)))
        {
            return [];
        }

        var lists = Lists(fields, []);
        bool HoldsRows(List<object?> items) =>
            items.Count > 0
            && (
                items[0] is Fields row
                    ? row.Exists(field => dates.IsValue(field.Value) || field.Value is Fields)
                    : lists.Count == 1
            );

        return lists
            .Where(list =>
                PathRank(list.Path) < RowLists.Length
                    ? alone || list.Items.TrueForAll(item => item is Fields)
                    : alone && HoldsRows(list.Items)
            )
            .OrderBy(list => PathRank(list.Path))
            .ThenBy(list => list.Path.Length)
            .ThenBy(list => list.Items.Count > 0 && list.Items[0] is Fields row && IsRow(row, alone: false, dates) ? 0 : 1)
            .Select(list => list.Path)
            .FirstOrDefault();
    }

    /// <summary>The path of another list whose items have the same fields, as "closed" has beside "open".</summary>
    public static string[]? PathToMoreRows(Fields fields, string[] path)
    {
        var lists = Lists(fields, []);
        string? own = FieldNames(lists.Find(list => list.Path.SequenceEqual(path))?.Items.FirstOrDefault());
        bool IsMoreRows(NestedList list) =>
            !list.Path.SequenceEqual(path)
            && FieldNames(list.Items.FirstOrDefault()) == own
            && !Array.Exists(list.Path, name => name.Means(NameTerm.PullRequests));
        return own is null ? null : lists.Find(IsMoreRows)?.Path;
    }

    private static string? FieldNames(object? item) =>
        item is Fields row
            ? FieldNames(row["node"])
                ?? string.Join("\n", row.Select(field => field.Key).OrderBy(name => name, StringComparer.Ordinal))
            : null;

    private static int Rank(string name) =>
        Array.IndexOf(RowLists, CellText.Key(name)) is >= 0 and int rank ? rank : RowLists.Length;

    // GraphQL calls every list "nodes", so the name before the last counts too.
    private static int PathRank(string[] path) => path.Skip(path.Length - 2).Min(Rank);

    /// <summary>Whether an object has a failure's time of its own. A lone one may also have the date of its export.</summary>
    private static bool IsRow(Fields fields, bool alone, DateReader dates)
    {
        bool DatesARow(string name) => !alone || (ColumnName.IsCreation(name) && (fields["issues"] ?? fields["bugs"]) is null);
        return fields.Exists(field =>
            field.Value switch
            {
                Fields nested => field.Key is "fields" or "node" or "_source" or "issue" && IsRow(nested, alone, dates),
                double => ColumnName.RoleOf(field.Key) is ColumnRole.FailureTime or ColumnRole.Gap,
                var cell => dates.IsDate(cell) && DatesARow(field.Key),
            }
        );
    }

    private static List<NestedList> Lists(Fields fields, string[] path)
    {
        List<NestedList> lists = [];
        foreach (var field in fields)
        {
            if (field.Value is List<object?> items)
            {
                lists.Add(new([.. path, field.Key], items));
            }
            else if (field.Value is Fields nested && path.Length < MaxDepth)
            {
                lists.AddRange(Lists(nested, [.. path, field.Key]));
            }
        }

        return lists;
    }

    private sealed record NestedList(string[] Path, List<object?> Items);
}
