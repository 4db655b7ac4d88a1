namespace Srgm.Core.Data;

/// <summary>
/// Parts of a history. An interval that holds counted failures is never split, since nobody knows on which side of the
/// cut they fell: the cut moves to its edge, and the result's EndTime and ReadAs show where.
/// </summary>
internal static class HistorySelection
{
    /// <summary>
    /// What was known at <paramref name="time"/>, failures at that instant included. Time past the end counts as failure-free.
    /// </summary>
    public static FailureHistory Until(this FailureHistory data, double time)
    {
        double end = data.EndAt(time);
        string sentence =
            end > data.EndTime
                ? $"Taken as failure-free from {Wording.Number(data.EndTime)} to {Wording.Number(end)}."
                : $"Cut at {Wording.Number(end)}.";
        return Head(data, CountUpTo(data.ExactTimes, end), end, sentence);
    }

    /// <summary>
    /// What happened after <paramref name="time"/>, which becomes time 0. It and <see cref="Until"/> share no failure.
    /// </summary>
    public static FailureHistory From(this FailureHistory data, double time)
    {
        if (time == 0)
        {
            return data;
        }

        double start = data.StartAt(time);
        if (start >= data.EndTime)
        {
            throw new SrgmException(
                "EmptySelection",
                ErrorKind.InvalidArgument,
                $"{data.Name}: nothing is left after {Wording.Number(start)}, because observation ends at "
                    + $"{Wording.Number(data.EndTime)}. "
                    + "Pass an earlier -From."
            );
        }

        int intervals = CountUpTo(data.IntervalEnds, start);
        var rest = FailureHistory.Create(
            data.Name,
            [.. data.ExactTimes.Skip(CountUpTo(data.ExactTimes, start)).Select(exact => exact - start)],
            [.. data.IntervalEnds.Skip(intervals).Select(end => end - start)],
            [.. data.IntervalCounts.Skip(intervals)],
            data.EndTime - start
        );
        return Derived(rest, data, $"Time restarts at {Wording.Number(start)}.") with
        {
            Clock = data.Clock with { Start = data.Clock.DateAt(start) },
            Tickets = data.Tickets?.From(start),
            Versions = data.Versions?.From(start),
            SharedVersions = data.SharedVersions?.Select(version => version.From(start)).ToArray(),
            Effort = data.Effort?.From(start),
            EndAssumed = data.EndAssumed,
        };
    }

    /// <summary>
    /// Observation stopped at failure number <paramref name="count"/>, or at the end of the interval that holds it.
    /// </summary>
    public static FailureHistory First(this FailureHistory data, int count)
    {
        if (count > data.FailureCount)
        {
            return data;
        }

        if (data.Kind == DataKind.Times)
        {
            return Head(data, count, data.ExactTimes[count - 1], $"Cut at failure {count}.");
        }

        var (ends, cumulative) = data.Rows();
        int row = Array.FindIndex(cumulative, total => total >= count);
        return data.IntervalCounts[row] > 0
            ? data.Until(ends[row])
            : data.Until(data.ExactTimes[count - data.IntervalCounts.Take(row).Sum() - 1]);
    }

    /// <summary>
    /// Without the failures beyond the box plot's fences. When late ones go, observation ends with the last that stays.
    /// </summary>
    public static FailureHistory ExcludeOutlier(this FailureHistory data)
    {
        if (data.FailureCount == 0)
        {
            return data;
        }

        var box = BoxPlot.Of(data);
        var head = box.HighOutliers.Length == 0 ? data : data.First(data.FailureCount - box.HighOutliers.Length);
        var kept = FailureHistory.Create(
            data.Name,
            [.. head.ExactTimes.Where(time => time >= box.LowerFence)],
            head.IntervalEnds,
            [.. head.IntervalCounts.Select((count, i) => head.IntervalEnds[i] < box.LowerFence ? 0 : count)],
            head.EndTime
        );
        return Derived(kept, data, $"Left out {Wording.Count(data.FailureCount - kept.FailureCount, "outlier")}.") with
        {
            EndAssumed = head.EndAssumed,
            Tickets = head.Tickets,
            Versions = head.Versions,
            SharedVersions = head.SharedVersions,
        };
    }

    /// <summary>Where <see cref="Until"/> cuts: at the time, or at the start of an interval that cannot be split.</summary>
    public static double EndAt(this FailureHistory data, double time) => Locate(data, time).Before;

    /// <summary>Where <see cref="From"/> cuts: at the time, or at the end of an interval that cannot be split.</summary>
    public static double StartAt(this FailureHistory data, double time) => Locate(data, time).After;

    private static (double Before, double After) Locate(FailureHistory data, double time)
    {
        time = Snap(data.IntervalEnds, Snap(data.ExactTimes, Snap([data.EndTime], time)));
        int interval = CountUpTo(data.IntervalEnds, time);
        double start = interval == 0 ? 0 : data.IntervalEnds[interval - 1];
        bool splits = interval < data.IntervalEnds.Length && time > start && data.IntervalCounts[interval] > 0;
        return splits ? (start, data.IntervalEnds[interval]) : (time, time);
    }

    /// <summary>Summed gaps and scaled times carry rounding error: whoever types 0.3 means the failure at 0.1 + 0.2.</summary>
    private static double Snap(double[] marks, double time)
    {
        const double Tolerance = 1e-13;
        int reached = CountUpTo(marks, time * (1 + Tolerance));
        return reached > 0 && marks[reached - 1] >= time * (1 - Tolerance) ? marks[reached - 1] : time;
    }

    private static FailureHistory Head(FailureHistory data, int exactCount, double end, string sentence)
    {
        int intervals = CountUpTo(data.IntervalEnds, end);
        var head =
            intervals == 0 && data.Kind == DataKind.Counts && end > 0
                ? FailureHistory.FromCounts(data.Name, [end], [0])
                : FailureHistory.Create(
                    data.Name,
                    Prefix(data.ExactTimes, exactCount),
                    Prefix(data.IntervalEnds, intervals),
                    Prefix(data.IntervalCounts, intervals),
                    end
                );
        if (data.Effort is { } effort)
        {
            HistoryEffort.CheckCovers(head with { Clock = data.Clock }, effort.End);
        }

        return Derived(head, data, sentence) with
        {
            Tickets = data.Tickets?.Until(end),
            Versions = data.Versions?.Until(end),
            SharedVersions = data.SharedVersions?.Select(version => version.KnownAt(end)).ToArray(),
        };
    }

    private static FailureHistory Derived(FailureHistory part, FailureHistory whole, string sentence) =>
        part.WithContextOf(whole) with { ReadAs = $"{whole.ReadAs} {sentence}".TrimStart() };

    private static T[] Prefix<T>(T[] items, int length)
    {
        Array.Resize(ref items, length);
        return items;
    }

    /// <summary>How many of some sorted times are at or before a time.</summary>
    public static int CountUpTo(double[] sorted, double time)
    {
        // Array.BinarySearch would land on any one of several tied times.
        int low = 0,
            high = sorted.Length;
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = sorted[middle] <= time ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
