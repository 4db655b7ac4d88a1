using Srgm.Core.Data;

namespace Srgm.Core.Forecasting;

/// <summary>
/// The history as counts in a few bins, on a clock that starts just before the first failure and ends at 1 with observation.
/// Nothing after this knows the time unit.
/// </summary>
/// <param name="Edges">From 0 to 1, one more than the counts.</param>
/// <param name="Length">The working time that is 1 on this clock.</param>
internal sealed record BinnedHistory(double[] Edges, int[] Counts, double Length)
{
    private const int Bins = 40,
        QuietBins = 6;

    // The first bin sets the level, and cannot where it is a sliver of a long silence.
    private const double LeastActive = 0.1,
        Sliver = 1e-6;

    /// <summary>
    /// Bins that narrow towards the last failure, and then equal ones over the quiet time since. So the present is sharp however
    /// long the history, and a further quiet day moves no failure to another bin. A counted interval is never split.
    /// </summary>
    public static BinnedHistory Of(FailureHistory data, WeeklyRhythm rhythm)
    {
        var (start, last) = Active(data);
        double origin = rhythm.WorkingTime(start),
            length = rhythm.WorkingTime(data.EndTime) - origin,
            active = Math.Max(rhythm.WorkingTime(last) - origin, length * LeastActive);

        List<double> edges = [0];
        List<double> ends = [];
        for (int bin = 1; bin <= Bins + QuietBins; bin++)
        {
            double edge =
                bin <= Bins
                    ? active * (1 - Math.Pow(1 - ((double)bin / Bins), 2))
                    : active + ((length - active) * (bin - Bins) / QuietBins);

            // The nudge puts a failure that lies on an edge in the same bin whatever rounding a change of unit brings.
            double end = rhythm.TimeAt(origin + edge + (1e-9 * length));
            end = end >= data.EndTime ? data.EndTime : data.EndAt(end);
            edge = (rhythm.WorkingTime(end) - origin) / length;
            if (edge - edges[edges.Count - 1] < Sliver && (end < data.EndTime || edges[edges.Count - 1] == 1))
            {
                continue;
            }

            edges.Add(edge);
            ends.Add(end);
        }

        return new([.. edges], data.CountsBy(ends), length);
    }

    /// <summary>The failures up to a time, with those of a bin spread evenly over it.</summary>
    public double FailuresBy(double time) =>
        Counts.Select((count, bin) => count * Math.Max(0, Math.Min(1, (time - Edges[bin]) / (Edges[bin + 1] - Edges[bin])))).Sum();

    /// <summary>The time by which a share of the failures had come.</summary>
    public double TimeOfShare(double share)
    {
        double left = share * Counts.Sum();
        int bin = 0;
        for (; bin < Counts.Length - 1 && left > Counts[bin]; bin++)
        {
            left -= Counts[bin];
        }

        return Edges[bin] + ((Edges[bin + 1] - Edges[bin]) * left / Math.Max(1, Counts[bin]));
    }

    // Empty time before the first failure says only that nobody was looking yet, so the history starts one mean gap before it.
    // With very few failures that time is most of the evidence, and it stays.
    private static (double Start, double Last) Active(FailureHistory data)
    {
        int firstInterval = Array.FindIndex(data.IntervalCounts, count => count > 0),
            lastInterval = Array.FindLastIndex(data.IntervalCounts, count => count > 0);
        double first = firstInterval < 0 ? double.PositiveInfinity : firstInterval == 0 ? 0 : data.IntervalEnds[firstInterval - 1],
            last = lastInterval < 0 ? 0 : data.IntervalEnds[lastInterval];
        if (data.ExactTimes is [var earliest, ..])
        {
            last = Math.Max(last, data.ExactTimes[data.ExactTimes.Length - 1]);
            first = Math.Min(first, earliest - (((last > earliest ? last : data.EndTime) - earliest) / data.FailureCount));
        }

        return (data.FailureCount >= Forecast.FewestFailures && first < data.EndTime ? first : 0, last);
    }
}
