using System.Runtime.CompilerServices;
using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Names;
using Srgm.Core.Import.Records;

namespace Srgm.Core.Import.Timelines;

/// <summary>
/// Puts dated rows on a clock: as exact times where they have a time of day, and otherwise as counts for each day, week or
/// month. Groups share the clock, except that each version starts with its own first report.
/// </summary>
internal sealed class DatedTimeline
{
    private const long Day = TimeSpan.TicksPerDay;

    private readonly RecordSet records;
    private readonly ImportOptions options;
    private readonly DateValues stamps;
    private readonly DateWindow window;
    private readonly RowCounts? counts;

    /// <summary>Groups that start together share one array of ends.</summary>
    private readonly Dictionary<long, double[]> endsByOrigin = [];
    private readonly long first,
        last;
    private Assumptions assumed;

    public DatedTimeline(RecordSet records, ImportOptions options)
    {
        (this.records, this.options) = (records, options);
        stamps = records.Dates ?? new([], DateTimeKind.Unspecified, DaysOnly: false, WholeMonths: false);
        (first, last) = Range(records.Groups, stamps.Ticks);
        window = new(records.Place, options, stamps.Kind, last);
        if (options.AllowEmpty && options.Start is null)
        {
            throw records.Place.Refusal(
                "InvalidOption",
                "-AllowEmpty needs -Start, since without a failure nothing says when observation began. Pass that date.",
                ErrorKind.InvalidArgument
            );
        }

        if (records is { Counts: not null, IsEmpty: false })
        {
            records.Groups.ForEach(group => group.SortBy(stamps.Ticks));
            counts = new(records, options.As);
        }
    }

    public Timeline Build()
    {
        var grid = counts is null ? GridOfFailures() : GridOfCounts(counts);
        Series.CheckSize(records.Place, records.Groups.Count, grid.Ends.Length);
        var context = new TicketContext(records, stamps, window, grid);
        var series = new List<Series>();
        foreach (var group in records.Groups)
        {
            int[]? weights = counts?.Of(group.Rows);
            if ((group.Version is null ? grid.Start : FirstReport(group, weights, grid)) is { } origin)
            {
                series.Add(context.AddTo(Build(group, weights, grid, origin), weights, origin));
            }
        }

        return new(
            records.Place,
            context.WithVersions(series, endAssumed: options.End is null),
            new(window.Unit, new DateTime(grid.Start, stamps.Kind)),
            Sentence(grid)
        )
        {
            IsFromDates = true,
            Assumed = assumed,
            RowsBeforeStart = grid.IntervalOf(first) >= 0 ? 0 : CountEarly(grid),
            LastDate =
                counts is null || grid.Ends.Length == 0 || grid.IntervalOf(last) < 0 ? last : grid.Ends[grid.IntervalOf(last)],
        };
    }

    private static (long First, long Last) Range(List<RowGroup> groups, long[] ticks)
    {
        long first = long.MaxValue,
            last = 0;
        foreach (var group in groups)
        {
            foreach (int row in group.Rows)
            {
                (first, last) = (Math.Min(first, ticks[row]), Math.Max(last, ticks[row]));
            }
        }

        return (Math.Min(first, last), last);
    }

    private DateGrid GridOfFailures() =>
        records.IsEmpty || !(stamps.DaysOnly || stamps.WholeMonths)
            ? DateGrid.Exact(window, first, last, options.AllowEmpty)
            : GridOf(stamps.WholeMonths ? CalendarPeriods.Months : CalendarPeriods.Days);

    private DateGrid GridOf(CalendarPeriods periods) =>
        DateGrid.OfPeriods(window, periods, first, last, options.AllowEmpty, records.Place);

    private DateGrid GridOfCounts(RowCounts rowCounts)
    {
        long[] labels = [.. records.KeptRows.Select(row => stamps.Ticks[row]).Distinct().OrderBy(label => label)];
        bool closing = rowCounts.Cumulative || records.Mapping.Main.Name.Has(NameTerm.Closing);
        var periods = CalendarPeriods.Labelled(labels, stamps, closing);
        bool sparse =
            periods is { AreDays: true }
            && labels.Length > 1
            && (closing || CalendarPeriods.Steps(labels).Min() > 2 * Day);
        if (closing && (sparse || !stamps.DaysOnly))
        {
            var grid = DateGrid.OfSnapshots(window, labels, stamps.DaysOnly ? Day : 0);
            assumed |= options.Start is null && grid.Ends[0] - grid.Start > Day ? Assumptions.FirstInterval : Assumptions.None;
            return grid;
        }

        assumed |= sparse ? Assumptions.SparseDates : Assumptions.None;
        return periods is null ? DateGrid.Exact(window, first, last, options.AllowEmpty) : GridOf(periods);
    }

    /// <summary>The start of the day or interval of a version's first report; null if it has none after -Start.</summary>
    private long? FirstReport(RowGroup group, int[]? weights, DateGrid grid)
    {
        long earliest = long.MaxValue;
        for (int i = 0; i < group.Rows.Count; i++)
        {
            long stamp = stamps.Ticks[group.Rows[i]];
            earliest = stamp < earliest && weights?[i] != 0 && grid.IntervalOf(stamp) >= 0 ? stamp : earliest;
        }

        return earliest == long.MaxValue ? null
            : grid.Ends.Length == 0 ? Math.Max(grid.Start, earliest - earliest % Day)
            : grid.IntervalOf(earliest) is > 0 and int interval ? grid.Ends[interval - 1]
            : grid.Start;
    }

    private Series Build(RowGroup group, int[]? weights, DateGrid grid, long origin)
    {
        var series = new Series
        {
            Group = group,
            End = window.Time(grid.End, origin),
            EndAssumed = options.End is null,
        };
        if (grid.Ends.Length == 0)
        {
            if (records.Efforts.Length > 0 && !records.IsEmpty)
            {
                throw records.Place.Refusal(
                    "InvalidEffort",
                    $"the stamps in {records.Mapping.Main.Quoted} are not evenly spaced, so nothing says when each row's effort "
                        + "was spent. Give the effort for each day in a table of its own, with -EffortPath."
                );
            }

            return series with { ExactTimes = Times(group.Rows, weights, origin) };
        }

        int skipped = origin == grid.Start ? 0 : Array.BinarySearch(grid.Ends, origin) + 1;
        int[] tally = new int[grid.Ends.Length - skipped];
        for (int i = 0; i < group.Rows.Count; i++)
        {
            if (grid.IntervalOf(stamps.Ticks[group.Rows[i]]) - skipped is >= 0 and int interval)
            {
                tally[interval] += weights?[i] ?? 1;
            }
        }

        if (!endsByOrigin.TryGetValue(origin, out double[]? ends))
        {
            endsByOrigin[origin] = ends = new double[tally.Length];
            for (int i = 0; i < ends.Length; i++)
            {
                ends[i] = window.Time(grid.Ends[skipped + i], origin);
            }
        }

        return series with
        {
            IntervalEnds = ends,
            Counts = tally,
            EndAssumed = options.End is null && counts is null,
            Effort = Effort(group, grid, origin),
        };
    }

    private EffortAmounts? Effort(RowGroup group, DateGrid grid, long origin)
    {
        bool cumulative = options.CumulativeEffort;
        if (grid.Periods is not { } periods)
        {
            long wholeDay = stamps.DaysOnly ? Day : 0;
            return EffortAmounts.Of(records, group, cumulative, endOf: row => window.Time(stamps.Ticks[row] + wholeDay, origin));
        }

        double Edge(int row, int step) => window.Time(periods.Start(periods.At(stamps.Ticks[row]) + step), origin);
        return EffortAmounts.Of(records, group, cumulative, endOf: row => Edge(row, 1), startOf: row => Edge(row, 0));
    }

    [MethodImpl(HotPath.Optimized)]
    private double[] Times(List<int> rows, int[]? weights, long origin)
    {
        double[] times = new double[weights?.Sum() ?? rows.Count];
        int kept = 0;
        for (int i = 0; i < rows.Count; i++)
        {
            long stamp = stamps.Ticks[rows[i]];
            for (int copy = weights?[i] ?? 1; copy > 0 && stamp >= origin; copy--, kept++)
            {
                times[kept] = window.Time(stamp, origin);
            }
        }

        Array.Resize(ref times, kept);
        RisingOrder.Sort(times);
        return times;
    }

    private int CountEarly(DateGrid grid) =>
        records.KeptRows.Where(row => grid.IntervalOf(stamps.Ticks[row]) < 0).Distinct().Count();

    private string Sentence(DateGrid grid)
    {
        if (records.Mapping.Date is not { Column: var date })
        {
            return $"There are no {records.Place.RowNoun}s, and so no failures.";
        }

        string source =
            date.Quoted
            + (records.Mapping.TimeOfDay is { } time ? $" and {time.Quoted}" : "")
            + (stamps.Kind == DateTimeKind.Utc ? ", in UTC" : "");
        return (counts, grid.Periods) switch
        {
            (null, null) => $"One failure for each {records.Place.RowNoun}, dated by {source}.",
            (null, { } periods) =>
                $"One failure for each {records.Place.RowNoun}, dated by {source}, and counted by the {periods.Noun}.",
            (_, { } periods) => $"{counts.Description}, for each {periods.Noun}, dated by {source}.",
            _ when grid.Ends.Length == 0 => $"{counts.Description}, at the times in {source}.",
            _ => $"{counts.Description}, up to each date in {source}.",
        };
    }
}
