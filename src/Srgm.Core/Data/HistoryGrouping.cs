namespace Srgm.Core.Data;

/// <summary>Turns a history into counts, for -Interval.</summary>
internal static class HistoryGrouping
{
    private const int MaxIntervals = FailureHistory.MaxFailures;

    // In widths. 0.1 + 0.2 must not spill over a boundary at 0.3.
    private const double Slack = 1e-9;

    /// <summary>
    /// Counts the failures in intervals of one width. The last ends with the data, so no quiet time is made up. A failure
    /// on a boundary closes its interval, except on a calendar, where midnight belongs to the day that it opens.
    /// </summary>
    /// <param name="moved">Some boundary fell among failures that were already counted together, and moved on to the end of
    /// their interval.</param>
    public static FailureHistory Grouped(this FailureHistory data, double width, out bool moved)
    {
        double[] ends = Boundaries(data, width, out moved);
        int[] counts = new int[ends.Length];
        double slack = Slack * width;
        void Count(double time, int failures)
        {
            int found = Array.BinarySearch(ends, time);
            counts[Math.Min(ends.Length - 1, found >= 0 ? found : ~found)] += failures;
        }

        foreach (double time in data.ExactTimes)
        {
            Count(data.Clock.Start is null ? time - slack : time + slack, 1);
        }

        for (int i = 0; i < data.IntervalEnds.Length; i++)
        {
            Count(data.IntervalEnds[i] - slack, data.IntervalCounts[i]);
        }

        return FailureHistory.FromCounts(data.Name, ends, counts).WithContextOf(data) with { EndAssumed = data.EndAssumed };
    }

    private static double[] Boundaries(FailureHistory data, double width, out bool moved)
    {
        double whole = Math.Ceiling(data.EndTime / width - Slack),
            slack = Slack * width;
        if (!(whole <= MaxIntervals))
        {
            throw new SrgmException(
                "TooManyIntervals",
                ErrorKind.LimitExceeded,
                $"{data.Name}: -Interval {Wording.Number(width)} makes more than 10 million intervals, which is the limit. "
                    + "Pass a longer one."
            );
        }

        moved = false;
        var ends = new List<double>();
        for (int step = 1, old = 0; step < whole; step++)
        {
            double end = step * width;
            while (old < data.IntervalEnds.Length && data.IntervalEnds[old] < end - slack)
            {
                old++;
            }

            if (old < data.IntervalEnds.Length && data.IntervalCounts[old] > 0 && data.IntervalEnds[old] > end + slack)
            {
                (end, moved) = (data.IntervalEnds[old], true);
            }

            if (end < data.EndTime && (ends.Count == 0 || end > ends[ends.Count - 1] + slack))
            {
                ends.Add(end);
            }
        }

        return [.. ends, data.EndTime > 0 ? data.EndTime : width];
    }
}
