using Srgm.Core.Import.Cells;

namespace Srgm.Core.Import.Tables.Layout;

/// <summary>Excel groups a pivot table's dates by itself: a row for each year, then its quarters, then their months.</summary>
internal static class NestedPivot
{
    /// <summary>The months alone, each with its year, since the other rows are their sums; or else the table as it is.</summary>
    public static Table KeepMonths(Table table, DateReader dates)
    {
        if (
            table.Sample is not [var first, { Cells: [string, ..] }, ..]
            || YearAndPeriod.YearOf(first[0]) is not { } year
            || !table.SampleIsWhole
        )
        {
            return table;
        }

        List<Row> rows = [];
        int months = 0;
        foreach (var row in table.Sample)
        {
            string label = CellText.Of(row[0]),
                month = $"{label} {Wording.Number(year)}";
            if (YearAndPeriod.YearOf(row[0]) is { } next)
            {
                year = next;
            }
            else if (!IsQuarter(label))
            {
                bool isMonth = dates.Read(month) is { WholeMonth: true, Day.MonthName: not null };
                months += isMonth ? 1 : 0;
                rows.Add(isMonth ? new(row.Number, [month, .. row.Cells.Skip(1)]) : row);
            }
        }

        // The one other row is the grand total.
        if (months == 0 || months < rows.Count - 1)
        {
            return table;
        }

        table.Facts.LeaveOut("of subtotals", table.Sample.Count - rows.Count);
        return table.Reshaped(table.Columns, rows);
    }

    // Qtr1, Q1, Trim.1
    private static bool IsQuarter(string label) => label is ['Q' or 'T' or 'K', .., >= '1' and <= '4'] && label.Length <= 9;
}
