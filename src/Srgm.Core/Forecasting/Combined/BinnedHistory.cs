using Srgm.Core.Data;

namespace Srgm.Core.Forecasting;

/// <summary>
/// The history as counts in a few bins, on a clock where observation ends at 1. Nothing after this knows the time unit.
/// </summary>
/// <param name="Edges">From 0 to 1, one more than the counts.</param>
internal sealed record BinnedHistory(double[] Edges, int[] Counts)
{
    public const int Bins = 32;

    /// <summary>Equal bins, except that an interval of counted failures is never split.</summary>
    public static BinnedHistory Of(FailureHistory data)
    {
        List<double> edges = [0];
        List<int> counts = [];
        int exact = 0,
            interval = 0;
        for (int bin = 1; bin <= Bins; bin++)
        {
            // The nudge puts a failure that lies on an edge in the same bin whatever rounding a change of unit brings.
            double end = bin == Bins ? data.EndTime : data.EndAt(data.EndTime * bin / Bins * (1 + 1e-9));
            if (bin < Bins && (end / data.EndTime) - edges[edges.Count - 1] < 1e-6)
            {
                continue;
            }

            int count = 0;
            for (; exact < data.ExactTimes.Length && data.ExactTimes[exact] <= end; exact++)
            {
                count++;
            }

            for (; interval < data.IntervalEnds.Length && data.IntervalEnds[interval] <= end; interval++)
            {
                count += data.IntervalCounts[interval];
            }

            edges.Add(end / data.EndTime);
            counts.Add(count);
        }

        return new([.. edges], [.. counts]);
    }
}
