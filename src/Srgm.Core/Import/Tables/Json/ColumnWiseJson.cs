using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Names;

namespace Srgm.Core.Import.Tables.Json;

/// <summary>Tables in JSON that name each column once, and not in every row.</summary>
internal static class ColumnWiseJson
{
    /// <summary>The table's rows as records, or null if the object is no such table.</summary>
    public static IEnumerable<object?>? Records(Fields table) => OfNamesAndRows(table) ?? OfLists(table) ?? OfIndexedCells(table);

    /// <summary>Rows that are lists become records if the first names their columns, as in Google's Sheets API.</summary>
    public static IEnumerable<object?> UnderHeader(IEnumerable<object?> rows)
    {
        List<string>? names = null;
        bool first = true;
        foreach (object? row in rows)
        {
            if (first && row is List<object?> header && AreNames(header))
            {
                names = header.ConvertAll(CellText.Of);
            }
            else
            {
                yield return names is not null && row is List<object?> cells ? Record(names, cells) : row;
            }

            first = false;
        }
    }

    // {"time": [1, 1], "fault": [3, 0]}, as R writes a table.
    private static IEnumerable<object?>? OfLists(Fields table)
    {
        var columns = table.FindAll(field => field.Value is Fields or List<object?>);
        if (!HasKnownName(columns) || !columns.TrueForAll(field => IsPlainList(field.Value)))
        {
            return null;
        }

        var cells = columns.ConvertAll(column => (List<object?>)column.Value!);
        return Enumerable
            .Range(0, cells.Max(column => column.Count))
            .Select(row => Record(columns.Select(column => column.Key), cells.Select(column => column.ElementAtOrDefault(row))));
    }

    // {"id": {"0": 1, "1": 2}, "created": {"0": ...}}, which is what pandas writes unless told otherwise.
    private static IEnumerable<object?>? OfIndexedCells(Fields table)
    {
        if (
            table is not [{ Value: Fields { Count: > 0 } first }, ..]
            || !first.TrueForAll(cell => cell.Key.Any(char.IsDigit) && cell.Value is not (Fields or List<object?>))
            || !HasKnownName(table)
        )
        {
            return null;
        }

        var index = first.Select(cell => cell.Key);
        return table.TrueForAll(field => field.Value is Fields column && column.Select(cell => cell.Key).SequenceEqual(index))
            ? first.Select((_, row) =>
                Record(table.Select(column => column.Key), table.Select(column => ((Fields)column.Value!)[row].Value))
            )
            : null;
    }

    // {"columns": ["id", "created"], "data": [[1, ...]]}: pandas' "split", Splunk, and Kusto with its list of tables.
    private static IEnumerable<object?>? OfNamesAndRows(Fields table)
    {
        table = table["tables"] is List<object?> and [Fields only] ? only : table;
        if (
            (table["columns"] ?? table["fields"]) is not List<object?> { Count: > 0 } columns
            || (table["rows"] ?? table["data"] ?? table["values"]) is not List<object?> rows
            || !rows.TrueForAll(row => row is List<object?>)
        )
        {
            return null;
        }

        var names = columns.ConvertAll(column =>
            CellText.Of(column is Fields about ? about["name"] ?? about["ColumnName"] : column)
        );
        return rows.Select(row => Record(names, (List<object?>)row!));
    }

    private static bool AreNames(List<object?> cells) =>
        cells.TrueForAll(cell => cell is string name && !name.Any(char.IsDigit)) && cells.Exists(IsKnown);

    private static bool IsPlainList(object? value) =>
        value is List<object?> { Count: > 1 } items && !items.Exists(item => item is Fields or List<object?>);

    private static bool HasKnownName(List<KeyValuePair<string, object?>> fields) => fields.Exists(field => IsKnown(field.Key));

    private static bool IsKnown(object? name) =>
        ColumnName.RoleOf(CellText.Of(name)) is not (ColumnRole.Unknown or ColumnRole.Labels);

    private static Fields Record(IEnumerable<string> names, IEnumerable<object?> cells) =>
        [.. names.Zip(cells, (name, cell) => new KeyValuePair<string, object?>(name, cell))];
}
