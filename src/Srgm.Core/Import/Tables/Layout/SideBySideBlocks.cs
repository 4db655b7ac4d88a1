using Srgm.Core.Import.Cells;

namespace Srgm.Core.Import.Tables.Layout;

/// <summary>Printed tables save space by setting their rows in blocks side by side, each under the same names.</summary>
internal static class SideBySideBlocks
{
    /// <summary>The blocks one below another, if each goes on from the one before; otherwise the table as it is.</summary>
    public static Table Stack(Table table)
    {
        var named = new List<int>();
        for (int i = 0; i < table.Columns.Count; i++)
        {
            if (table.Columns[i].Length > 0)
            {
                named.Add(i);
            }
        }

        int size = named.FindIndex(Math.Min(1, named.Count), column => table.Columns[column] == table.Columns[named[0]]);
        return size < 2 || named.Count % size != 0 || table.Sample.Count == 0 ? table : Stack(table, named, size);
    }

    private static Table Stack(Table table, List<int> named, int size)
    {
        if (named.Where((column, i) => table.Columns[column] != table.Columns[named[i % size]]).Any())
        {
            return table;
        }

        var rows = table.Sample;
        bool goesOn =
            table.SampleIsWhole
            && NumberText.LikelyValue(rows[0][named[size]]) >= rows.Max(row => NumberText.LikelyValue(row[named[0]]));
        if (!goesOn)
        {
            table.Facts.TablesBeside = named.Count / size - 1;
            return table;
        }

        List<Row> stacked =
        [
            .. Enumerable
                .Range(0, named.Count / size)
                .SelectMany(block =>
                    rows.Select(row => new Row(row.Number, [.. named.GetRange(block * size, size).Select(column => row[column])]))
                )
                .Where(row => Array.Exists(row.Cells, cell => cell is not null)),
        ];
        table.Facts.Note($"The table is set in {named.Count / size} blocks side by side.");
        return table.Reshaped(named.GetRange(0, size).ConvertAll(column => table.Columns[column]), stacked);
    }
}
