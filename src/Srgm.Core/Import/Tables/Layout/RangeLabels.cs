using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Names;

namespace Srgm.Core.Import.Tables.Layout;

/// <summary>Intervals that are labelled by their ranges: 0-10, 10-20, or days 1-7, 8-14.</summary>
internal static class RangeLabels
{
    private static readonly string[] Dashes = ["-", "–", "—", "~", "〜", " to ", ".."];

    /// <summary>The table with each range's end in its place, if one of its first columns holds ranges that follow on.</summary>
    public static Table TakeEnds(Table table)
    {
        for (int column = 0; column < Math.Min(2, table.Columns.Count) && table.Sample.Count > 1 && table.HasHeader; column++)
        {
            if (Parse(table.Sample[0][column]) is { } first && FollowOn(table, column, out double step))
            {
                return TakeEnds(table, column, first, origin: Math.Max(0, first.From - step));
            }
        }

        return table;
    }

    private static Table TakeEnds(Table table, int column, Range first, double origin)
    {
        string label = table.Columns[column];
        var name = new ColumnName(label);
        string counted = origin > 0 ? $", counted from {Wording.Number(origin)}" : "";
        table.Facts.Note($"Each range in {CellText.Quote(label)} stands for its end{counted}.");
        string unit = (first.Unit ?? name.Unit) is { } known ? $" ({known.ToString().ToLowerInvariant()})" : "";
        return table.WithColumn(
            column,
            name.Role is ColumnRole.Period or ColumnRole.Time && first.Unit is null ? label : "End" + unit,
            row => Parse(row[column]) is { } range ? range.To - origin : row[column]
        );
    }

    /// <param name="step">1 where the ranges name whole days or weeks, and so do not touch; otherwise 0.</param>
    private static bool FollowOn(Table table, int column, out double step)
    {
        Range[] ranges = [.. table.Sample.Select(row => Parse(row[column])).OfType<Range>()];
        double[] gaps = [.. ranges.Skip(1).Select((range, i) => range.From - ranges[i].To).Distinct()];
        step = gaps.FirstOrDefault();
        return gaps is [0 or 1] && ranges.Length > table.Sample.Count / 2;
    }

    private static Range? Parse(object? cell)
    {
        if (
            cell is not string { Length: < 40 } text
            || !char.IsDigit(text[0])
            || text.Split(Dashes, StringSplitOptions.None) is not [var from, var to]
        )
        {
            return null;
        }

        var measure = UnitWords.AfterNumber(to.Trim());
        double start = NumberText.LikelyValue(from.Trim()),
            end = NumberText.LikelyValue(measure?.Number ?? to.Trim());
        return start < end ? new(start, end, measure?.Unit) : null;
    }

    private sealed record Range(double From, double To, Data.TimeUnit? Unit);
}
