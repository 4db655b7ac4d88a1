using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Names;

namespace Srgm.Core.Import.Tables.Layout;

/// <summary>A year in one column, and in another a week or a month whose numbers start again with each year.</summary>
internal static class YearAndPeriod
{
    /// <summary>The table with the first day of each week or month in that column, where the year changes.</summary>
    public static Table Join(Table table, DateReader dates)
    {
        if (table.Columns.Count > 50 || table.Columns.Count < 3)
        {
            return table;
        }

        int Find(NameTerm term) => table.Columns.FindIndex(name => name.Means(term));
        int year = Find(NameTerm.Year),
            week = Find(NameTerm.Week),
            period = week >= 0 ? week : Find(NameTerm.Month);
        if (
            year < 0
            || period < 0
            || table.Columns.Exists(name => CellText.Key(name) == "day")
            || table.Sample.Select(row => YearOf(row[year])).OfType<int>().Distinct().Count() < 2
            || table.Sample.Exists(row => Array.Exists(row.Cells, dates.IsDate))
        )
        {
            return table;
        }

        object? DateOf(int known, object? cell) =>
            week >= 0 ? IsoWeek.Monday(known, NumberText.LikelyValue(cell)) : Month(known, cell);

        // A year is often written only where it changes.
        int? current = null;
        table.Facts.Note($"{CellText.Quote(table.Columns[year])} and {CellText.Quote(table.Columns[period])} give the dates.");
        return table.WithColumn(period, table.Columns[period], row =>
        {
            current = row[year] is null ? current : YearOf(row[year]);
            return (current is { } known ? DateOf(known, row[period]) : null) ?? row[period];
        });
    }

    public static int? YearOf(object? cell) =>
        NumberText.LikelyValue(cell) is >= DayOrder.FirstYear and <= DayOrder.LastYear and double year ? (int)year : null;

    // As text, which the date reader takes for a whole month.
    private static string? Month(int year, object? cell) =>
        NumberText.LikelyValue(cell) is >= 1 and <= 12 and double month ? FormattableString.Invariant($"{year}-{month:00}")
        : cell is string name && char.IsLetter(name[0]) ? $"{name} {Wording.Number(year)}"
        : null;
}
