using Srgm.Core.Data;
using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Checks;
using Srgm.Core.Import.Mapping;
using Srgm.Core.Import.Names;
using Srgm.Core.Import.Profiling;
using Srgm.Core.Import.Records;
using Srgm.Core.Import.Tables;
using Srgm.Core.Import.Timelines;

namespace Srgm.Core.Import.Effort;

/// <summary>The rows of a table of dates and effort, each checked, in the order of their dates.</summary>
/// <param name="Closing">Each date is the last day of its period, as under "Week ending".</param>
internal sealed record EffortTable(Place Place, string[] Names, DateValues Dates, bool Closing, EffortTable.Row[] Rows)
{
    public List<DataWarning> Warnings { get; private init; } = [];

    /// <param name="options">The import's own, of which the way to read dates and numbers applies here too.</param>
    public static EffortTable Read(string path, string[] columns, ImportOptions options, WorkMonitor monitor)
    {
        var own = new ImportOptions
        {
            Culture = options.Culture,
            Start = options.Start,
            CumulativeEffort = options.CumulativeEffort,
        };
        using var file = TableReader.Open(path, own, monitor);
        var table = file.Tables.FirstOrDefault() ?? throw NoRows(file.Place);

        // -DateFormat may be meant for the failures alone, since a timesheet comes from another tool.
        var formatted = own with { DateFormat = options.DateFormat };
        own = new TableProfile(table, formatted).Columns.Exists(column => column.HoldsDates) ? formatted : own;
        var profile = new TableProfile(table, own);
        if (profile.IsEmpty)
        {
            throw NoRows(table.Place);
        }

        var date = profile.Columns.Find(column => column.HoldsDates)
            ?? throw table.Place.Refusal(
                "InvalidEffort",
                $"-EffortPath needs a column of dates, and none of {profile.Choices} holds any. Add one, or pass -DateFormat."
            );
        var efforts =
            columns.Length > 0
                ? [.. columns.Select(name => profile.Require(name, "-EffortColumn")).Distinct()]
                : Choose(profile, date);
        var records = ReadRows(profile, date, efforts, own, monitor);
        string[] names =
            [.. efforts.Select(column => table.HasHeader ? CellText.Printable(column.Header) : $"Effort{column.Index + 1}")];
        return new(table.Place, names, records.Dates!, date.Name.Has(NameTerm.Closing), InOrder(records, own.CumulativeEffort))
        {
            Warnings = ImportChecks.RunOnEffort(new(records, own)),
        };
    }

    private static RecordSet ReadRows(
        TableProfile profile,
        Column date,
        List<Column> efforts,
        ImportOptions options,
        WorkMonitor monitor
    )
    {
        var table = profile.Table;
        var dates = new DateColumnReader(date.Header, options.DateStyle, table.Place);
        var amounts = efforts.ConvertAll(column => new NumberColumnReader(column.Header, whole: false, table.Place));
        List<int> rowNumbers = [];
        while (table.Read())
        {
            monitor.Check();
            object? stamp = table[date.Index];
            if (dates.Read(stamp) is not { } written)
            {
                if (Array.TrueForAll(table.Cells(), Table.IsDecoration) || Array.Exists(table.Cells(), IsTotal))
                {
                    continue;
                }

                throw BadCell(table, date, "date", "Give the date of this effort.");
            }

            dates.Add(written, stamp!, table.RowNumber);
            rowNumbers.Add(table.RowNumber);
            for (int i = 0; i < efforts.Count; i++)
            {
                if (table[efforts[i].Index] is not { } cell || !NumberColumnReader.Accepts(cell))
                {
                    throw BadCell(table, efforts[i], "number", "Correct it, and write 0 where there was no testing.");
                }

                amounts[i].Add(cell, table.RowNumber);
            }

            RowWidths.CheckNumbersAreInPlace(table);
        }

        return new(new(profile), table.Place, [])
        {
            RowNumbers = [.. rowNumbers],
            Dates = dates.Resolve(),
            Efforts = [.. amounts.Select(column => column.Resolve(options.Culture, table.Delimiter))],
        };
    }

    private static List<Column> Choose(TableProfile profile, Column date)
    {
        var numeric = profile.Columns.FindAll(column =>
            column != date
            && column.HoldsNumbers
            && (!profile.Table.HasHeader || column.Role is not (ColumnRole.Identity or ColumnRole.Period))
        );
        return numeric.Count == 1 ? numeric
            : numeric.FindAll(TimeRules.LooksLikeEffort) is [_] only ? only
            : throw profile.Table.Place.Refusal(
                "InvalidEffort",
                $"it is not plain which column holds the effort. Pass -EffortColumn with one or more of {profile.Choices}.",
                ErrorKind.InvalidArgument
            );
    }

    private static Row[] InOrder(RecordSet records, bool cumulative)
    {
        long[] ticks = records.Dates!.Ticks;
        List<Row> rows = [];
        int previous = -1;
        foreach (int row in Enumerable.Range(0, ticks.Length).OrderBy(row => ticks[row]))
        {
            int number = records.RowNumbers[row];
            double Before(NumberValues column) => cumulative && previous >= 0 ? column.Values[previous] : 0;
            double Spent(NumberValues column) => EffortAmounts.Spent(column, row, Before(column), records.Place, number);
            rows.Add(new(number, ticks[row], Array.ConvertAll(records.Efforts, Spent)));
            previous = row;
        }

        return [.. rows];
    }

    private static bool IsTotal(object? cell) => cell is string text && new ColumnName(text).Is(NameTerm.Total);

    private static SrgmException BadCell(Table table, Column column, string wanted, string remedy)
    {
        string cause = table[column.Index] is { } cell
            ? $"{CellText.Quote(cell)} in {column.Quoted} is not a {wanted}"
            : $"{column.Quoted} is empty";
        return table.Place.Refusal("InvalidEffort", table.RowNumber, $"{cause}. {remedy}");
    }

    private static SrgmException NoRows(Place place) =>
        place.Refusal(
            "InvalidEffort",
            "there are no rows of effort. Pass a table with a column of dates and a column of amounts."
        );

    /// <param name="Number">By which the user finds it.</param>
    internal sealed record Row(int Number, long Ticks, double[] Amounts);
}
