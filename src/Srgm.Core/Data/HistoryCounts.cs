namespace Srgm.Core.Data;

/// <summary>The number of failures in stretches of a history.</summary>
internal static class HistoryCounts
{
    /// <summary>The failures in each stretch from time 0, where the last takes all that are left.</summary>
    /// <param name="ends">In rising order. None may split an interval that holds counted failures.</param>
    /// <param name="slack">How long after an end an exact time still belongs before it.</param>
    public static int[] CountsBy(this FailureHistory data, IReadOnlyList<double> ends, double slack = 0)
    {
        int[] counts = new int[ends.Count];
        for (int i = 0, interval = 0, counted = 0, before = 0; i < counts.Length; i++)
        {
            for (; interval < data.IntervalEnds.Length && data.IntervalEnds[interval] <= ends[i]; interval++)
            {
                counted += data.IntervalCounts[interval];
            }

            int total =
                i < counts.Length - 1 ? counted + HistorySelection.CountUpTo(data.ExactTimes, ends[i] + slack) : data.FailureCount;
            (counts[i], before) = (total - before, total);
        }

        return counts;
    }

    /// <summary>The failures after a time, with those counted in an interval spread evenly over it.</summary>
    public static double FailuresAfter(this FailureHistory data, double time)
    {
        int whole = HistorySelection.CountUpTo(data.IntervalEnds, time);
        double start = whole == 0 ? 0 : data.IntervalEnds[whole - 1];
        double part =
            whole < data.IntervalEnds.Length && time > start
                ? data.IntervalCounts[whole] * (time - start) / (data.IntervalEnds[whole] - start)
                : 0;
        return data.FailureCount - HistorySelection.CountUpTo(data.ExactTimes, time) - data.IntervalCounts.Take(whole).Sum() - part;
    }
}
