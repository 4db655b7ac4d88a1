using Srgm.Core.Data;
using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Timelines;

namespace Srgm.Core.Import.Effort;

/// <summary>
/// Effort from a dated table of its own, such as a timesheet, as periods of the calendar. It is read once, and then put on the
/// clock of each data set.
/// </summary>
internal sealed class EffortCalendar
{
    private const long Day = TimeSpan.TicksPerDay;

    private readonly EffortTable source;
    private readonly CalendarPeriods? calendar;
    private readonly List<Period> periods = [];

    public EffortCalendar(EffortTable source)
    {
        this.source = source;
        long[] labels = [.. source.Rows.Select(row => row.Ticks).Distinct()];
        calendar = CalendarPeriods.Labelled(labels, source.Dates, source.Closing) ?? CalendarPeriods.Days;
        long[] steps = [.. CalendarPeriods.Steps(labels).OrderBy(step => step)];

        // Dates that are never close together, such as those of sprints, each stand for all the time up to the next.
        if (calendar.AreDays && source.Dates.DaysOnly && steps.Length > 0 && steps[0] > 3 * Day)
        {
            long usual = steps[steps.Length / 2];
            long[] edges = source.Closing
                ? [labels[0] + Day - usual, .. labels.Select(label => label + Day)]
                : [.. labels, labels.Last() + usual];
            calendar = null;
            Gather(ticks => Array.BinarySearch(labels, ticks), index => edges[index]);
        }
        else
        {
            Gather(calendar.At, calendar.Start);
        }
    }

    private bool IsDaily => calendar is { AreDays: true };

    public FailureHistory AttachTo(FailureHistory data)
    {
        var clock = data.Clock;
        if (clock.Start is not { } start)
        {
            throw source.Place.Refusal(
                "DataHasNoDates",
                $"the effort has dates, but {data.Name} has none. "
                    + "Pass -Start and -TimeUnit, or put the effort beside the counts.",
                ErrorKind.InvalidArgument
            );
        }

        double Time(long ticks) => clock.LengthOf(new(ticks - start.Ticks))!.Value;
        long end = clock.DateAt(data.EndTime)?.Ticks ?? DateTime.MaxValue.Ticks;
        var all = WithWeekends(start.Ticks, end);
        bool late = all[0].Start > start.Ticks;
        try
        {
            data = data.WithEffort(
                source.Names,
                [Time(all[0].Start), .. all.Select(period => Time(period.End))],
                [.. source.Names.Select((_, column) => all.Select(period => period.Amounts[column]).ToArray())]
            );
        }
        catch (SrgmException refusal) when (refusal.Id == "EffortDoesNotCover")
        {
            throw source.Place.Refusal(refusal.Id, (late ? source.Rows[0] : source.Rows.Last()).Number, refusal.Message);
        }

        string plan = periods.Last().End > end ? $" What follows {clock.Describe(data.EndTime)} is the plan." : "";
        return data with
        {
            ReadAs = $"{data.ReadAs} {Sentence()}{plan}",
            Warnings = [.. data.Warnings, .. source.Warnings, .. LongGaps(start.Ticks).Take(1)],
        };
    }

    private static string Date(long ticks) => CellText.Of(new DateTime(ticks));

    private static bool IsWeekend(long ticks) => new DateTime(ticks).DayOfWeek is DayOfWeek.Saturday or DayOfWeek.Sunday;

    // Rows of one period add up, as a timesheet has one for each person.
    private void Gather(Func<long, long> indexOf, Func<long, long> startOf)
    {
        foreach (var same in source.Rows.GroupBy(row => indexOf(row.Ticks)))
        {
            long start = startOf(same.Key);
            if (periods.LastOrDefault() is { } before && before.End < start)
            {
                periods.Add(Gap(before, start, same.First().Number));
            }

            periods.Add(
                new(start, startOf(same.Key + 1), [.. source.Names.Select((_, column) => same.Sum(row => row.Amounts[column]))])
            );
        }
    }

    private Period Gap(Period before, long end, int nextRow)
    {
        // A row of 0 opens a holiday, and says that the silence after it is meant.
        if (Array.TrueForAll(before.Amounts, amount => amount == 0))
        {
            return Idle(before.End, end);
        }

        return IsDaily || !source.Dates.DaysOnly
            ? Idle(before.End, end) with { UnexplainedBefore = nextRow }
            : throw source.Place.Refusal(
                "InvalidEffort",
                nextRow,
                $"there is no row for the {calendar!.Noun} from {Date(before.End)}. Add it, with 0 if there was no testing."
            );
    }

    // A sheet of working days covers the weekend before its first row and the one after its last.
    private List<Period> WithWeekends(long start, long end)
    {
        List<Period> all = [.. periods];
        while (IsDaily && all[0].Start > start && IsWeekend(all[0].Start - Day))
        {
            all.Insert(0, Idle(all[0].Start - Day, all[0].Start));
        }

        while (IsDaily && all.Last().End < end && IsWeekend(all.Last().End))
        {
            all.Add(Idle(all.Last().End, all.Last().End + Day));
        }

        return all;
    }

    private Period Idle(long start, long end) => new(start, end, new double[source.Names.Length]);

    private IEnumerable<DataWarning> LongGaps(long start) =>
        from gap in periods
        where gap.UnexplainedBefore is not null && gap.End - gap.Start >= 7 * Day && gap.End > start
        select new DataWarning(
            "EffortGap",
            $"{source.Place.Name}, {source.Place.Row(gap.UnexplainedBefore!.Value)}: no effort is recorded in the "
                + $"{(gap.End - gap.Start) / Day} days from {Date(gap.Start)}, which count as a time without testing. "
                + "Add the missing rows to the file in -EffortPath, or a row of 0 for the first of those days."
        );

    private string Sentence() =>
        $"Effort from {Wording.List(source.Names.Select(name => $"'{name}'"))} in {source.Place.Name}, "
        + (
            IsDaily
                ? "for each day; a day without a row has none."
                : $"for the {calendar?.Noun ?? "period"} that {(source.Closing ? "ends" : "starts")} at each date."
        );

    private sealed record Period(long Start, long End, double[] Amounts)
    {
        /// <summary>For time that no row speaks for, the number of the row after it.</summary>
        public int? UnexplainedBefore { get; init; }
    }
}
