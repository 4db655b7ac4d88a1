using System.Runtime.CompilerServices;
using Srgm.Core.Data;
using Srgm.Core.Import.Cells;

namespace Srgm.Core.Import.Interpretation;

/// <summary>
/// Puts dated rows on a clock: as exact times where they have a time of day, and otherwise as counts for each day, week or
/// month.
/// </summary>
internal sealed class DatesReading(Plan plan, Observations seen, ImportOptions options, ImportLog log)
{
    private const string Early = "before -Start";

    private readonly Stamps stamps = seen.Dates!;
    private readonly TimeUnit unit = options.Scale is null ? options.Unit ?? TimeUnit.Days : TimeUnit.Days;
    private readonly long first = seen.Dates!.Ticks.Min(),
        last = seen.Dates.Ticks.Max();
    private CountColumn? counts;
    private long start;

    private string Source =>
        plan.Time!.Quoted
        + (plan.TimeOfDay is null ? "" : $" and {plan.TimeOfDay.Quoted}")
        + (stamps.Kind == DateTimeKind.Utc ? ", in UTC" : "");

    public Reading Read()
    {
        Doubts.OfStrayDate(stamps.Ticks, first, last, plan.Time!, options, log);
        if (plan.Count is null)
        {
            Doubts.OfRegularDates(stamps.Ticks, plan.Time!, options, log);
            return stamps.WholeMonths ? Counted(CalendarPeriods.Months)
                : stamps.DaysOnly ? Counted(CalendarPeriods.Days)
                : Timed();
        }

        seen.Groups.ForEach(group => group.SortBy(stamps.Ticks));
        counts = new(plan, seen, options, log);
        long[] labels = [.. stamps.Ticks.Distinct().OrderBy(label => label)];
        bool closing = counts.Cumulative || plan.Time!.Name.Has(" end ending ended until to ");
        var periods = CalendarPeriods.Labelled(labels, stamps, closing);
        bool sparse =
            periods is { AreDays: true }
            && labels.Length > 1
            && (closing || labels.Skip(1).Select((label, i) => label - labels[i]).Min() > 2 * TimeSpan.TicksPerDay);
        if (closing && (sparse || !stamps.DaysOnly))
        {
            return Snapshots(labels);
        }

        if (sparse)
        {
            log.Warn(
                "each count was put on its own date, and the days between were taken as quiet. "
                    + $"If a count covers all the days up to its date, rename {plan.Time!.Quoted} to End date."
            );
        }

        return periods is null ? Timed() : Counted(periods);
    }

    private Reading Timed()
    {
        Begin(new DateTime(first).Date.Ticks, last + 1);
        double end = Time(StatedEnd(last) ?? last);
        CountEarly(start);
        string sentence = counts is null
            ? $"One failure for each {log.RowNoun}, dated by {Source}."
            : $"{counts.Description}, at the times in {Source}.";
        return Finish(sentence, group =>
            new(group.Label, Times(group.Rows, counts?.Of(group.Rows)), [], []) { End = end, EndAssumed = options.End is null }
        );
    }

    [MethodImpl(HotPath.Optimized)]
    private double[] Times(List<int> rows, int[]? weights)
    {
        double[] times = new double[weights?.Sum() ?? rows.Count];
        int kept = 0;
        bool rising = true,
            falling = true;
        for (int i = 0; i < rows.Count; i++)
        {
            long stamp = stamps.Ticks[rows[i]];
            for (int copy = weights?[i] ?? 1; copy > 0 && stamp >= start; copy--, kept++)
            {
                times[kept] = Time(stamp);
                rising &= kept == 0 || times[kept] >= times[kept - 1];
                falling &= kept == 0 || times[kept] <= times[kept - 1];
            }
        }

        // Most exports are in order, one way or the other.
        Array.Resize(ref times, kept);
        if (falling)
        {
            Array.Reverse(times);
        }
        else if (!rising)
        {
            Array.Sort(times);
        }

        return times;
    }

    private Reading Counted(CalendarPeriods periods)
    {
        long opens = periods.Start(periods.At(last)),
            closes = periods.Start(periods.At(last) + 1);
        Begin(periods.Start(periods.At(first)), closes);

        // An -End that names the last day itself means that day, which counts whole.
        long end = StatedEnd(Math.Max(opens, start)) is { } stated && stated > opens && stated > start ? stated : closes;
        long firstPeriod = periods.At(start),
            length = periods.At(end - 1) - firstPeriod + 1;
        if (length > FailureHistory.MaxFailures)
        {
            throw log.Refusal(
                "TooManyIntervals",
                "the dates span more than 10 million intervals, which is the limit. " + "Pass a nearer -Start or -End.",
                ErrorKind.LimitExceeded
            );
        }

        long[] ends =
        [
            .. Enumerable.Range(1, (int)length).Select(step => step == length ? end : periods.Start(firstPeriod + step)),
        ];
        CountEarly(periods.Start(firstPeriod));
        string sentence = counts is null
            ? $"One failure for each {log.RowNoun}, dated by {Source}, and counted by the {periods.Noun}."
            : $"{counts.Description}, for each {periods.Noun}, dated by {Source}.";
        return Tally(sentence, ends, stamp => (int)Math.Max(-1, periods.At(stamp) - firstPeriod));
    }

    /// <summary>Each date closes an interval that began with the date before.</summary>
    private Reading Snapshots(long[] labels)
    {
        long wholeDay = stamps.DaysOnly ? TimeSpan.TicksPerDay : 0;
        Begin(first + wholeDay - (labels.Length > 1 ? labels[1] - labels[0] : TimeSpan.TicksPerDay), last + wholeDay);
        if (options.Start is null && first + wholeDay - start > TimeSpan.TicksPerDay)
        {
            log.Warn(
                $"the first interval was taken to be as long as the second, and so to open on {Show(start)}. "
                    + "Pass -Start to say when testing began."
            );
        }

        long[] kept = Array.FindAll(labels, label => label + wholeDay > start),
            ends = Array.ConvertAll(kept, label => label + wholeDay);
        CountEarly(kept[0]);
        return Tally(
            $"{counts!.Description}, up to each date in {Source}.",
            StatedEnd(last) is { } end && end > last + wholeDay ? [.. ends, end] : ends,
            stamp => Math.Max(-1, Array.BinarySearch(kept, stamp))
        );
    }

    private Reading Tally(string sentence, long[] ends, Func<long, int> intervalOf)
    {
        double[] times = Array.ConvertAll(ends, Time);
        return Finish(sentence, group =>
        {
            int[]? weights = counts?.Of(group.Rows);
            int[] tally = new int[ends.Length];
            for (int i = 0; i < group.Rows.Count; i++)
            {
                if (intervalOf(stamps.Ticks[group.Rows[i]]) is >= 0 and int interval)
                {
                    tally[interval] += weights?[i] ?? 1;
                }
            }

            return new(group.Label, [], times, tally) { EndAssumed = options.End is null && counts is null };
        });
    }

    private Reading Finish(string sentence, Func<RowGroup, Series> build) =>
        new(seen.Groups.Select(build), new(unit, new DateTime(start, stamps.Kind)), sentence) { IsBounded = true };

    private double Time(long ticks) => (double)(ticks - start) / unit.Ticks();

    /// <param name="limit">A start from here on leaves nothing.</param>
    private void Begin(long otherwise, long limit)
    {
        start = options.Start is { } stated ? Clock.Align(stated, stamps.Kind).Ticks : otherwise;
        if (start >= limit)
        {
            throw log.Refusal(
                "NoFailures",
                $"there are no failures from -Start {Show(start)} on: the last date is {Show(last)}. " + "Pass an earlier -Start."
            );
        }
    }

    private void CountEarly(long before)
    {
        if (first < before)
        {
            log.LeaveOut(Early, stamps.Ticks.Count(stamp => stamp < before));
            log.Warn(
                $"{Wording.Count(log.LeftOut(Early), log.RowNoun)} dated {Early} {Show(start)}, "
                    + $"the earliest {Show(first)}, will not count as failures."
            );
        }
    }

    private long? StatedEnd(long atLeast)
    {
        if (options.End is not { } end)
        {
            return null;
        }

        double length = end.Span?.Ticks ?? (end.Number ?? 0) / (options.Scale ?? 1) * unit.Ticks();
        long stated =
            end.Date is { } date ? Clock.Align(date, stamps.Kind).Ticks
            : Math.Abs(length) < 3e18 ? start + (long)Math.Round(length)
            : long.MaxValue;
        if (stated > new DateTime(9000, 1, 1).Ticks)
        {
            throw log.Refusal(
                "InvalidTime",
                $"-End {end} lies beyond the calendar. " + "Pass the date when observation stopped.",
                ErrorKind.InvalidArgument
            );
        }

        // The dates that Srgm gives out are rounded to the millisecond.
        return stated + TimeSpan.TicksPerMillisecond > atLeast
            ? Math.Max(stated, atLeast)
            : throw log.Refusal(
                "EndBeforeLastFailure",
                $"observation cannot end at -End {end}, because the data runs to {Show(last)}, at time "
                    + $"{Wording.Number(Time(last) * (options.Scale ?? 1))}. "
                    + "Pass a later -End, or cut the data with Select-FailureData -Until.",
                ErrorKind.InvalidArgument
            );
    }

    private string Show(long ticks) => CellText.Of(new DateTime(ticks)) + (stamps.Kind == DateTimeKind.Utc ? " UTC" : "");
}
