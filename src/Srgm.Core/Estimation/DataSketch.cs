using Srgm.Core.Models;

namespace Srgm.Core.Estimation;

/// <summary>
/// Weighted points that stand for any amount of data, so that a fit costs a fixed amount plus a few passes over it.
/// </summary>
internal static class DataSketch
{
    private const int CoarseRows = 36,
        CoarseBlocks = 6,
        RoughRows = 300,
        RoughBlocks = 40,
        FineRows = 10_000,
        FineBlocks = 1000;

    /// <summary>A few hundred rows, on which to explore the starts of any model on any clock.</summary>
    public static ScaledHistory Rough(ScaledHistory data, FitMethod method) =>
        RowsOf(data, method) < RoughRows ? data
        : method == FitMethod.LeastSquares ? data.With(Thin(data.Totals, RoughBlocks, endShare: 0.5))
        : data.With(Thin(data.Points, RoughBlocks), Merge(data.Intervals));

    /// <summary>
    /// A few dozen rows, which are enough for a curve that is smooth in time. It is the data itself where that would save
    /// little, since the climbs must then be finished on the data.
    /// </summary>
    public static ScaledHistory Coarse(ScaledHistory data, FitMethod method)
    {
        var intervals = data.Intervals;
        var coarse =
            RowsOf(data, method) < CoarseRows ? data
            : method == FitMethod.LeastSquares ? data.With(Thin(data.Totals, CoarseBlocks, endShare: 1))
            : data.With(
                Thin(data.Points, CoarseBlocks, endShare: 1),
                intervals.HasEvenWidths ? Thin(intervals) : Merge(intervals)
            );
        return 3 * RowsOf(coarse, method) < 2 * RowsOf(data, method) ? coarse : data;
    }

    /// <summary>
    /// A few thousand times, on which to finish. The error falls as the fourth power of the blocks' width, to about 1e-9
    /// for each failure. Intervals stay as they are, since merging them loses what they tell.
    /// </summary>
    public static ScaledHistory Fine(ScaledHistory data) =>
        data.Points.Count < FineRows ? data : data.With(Thin(data.Points, FineBlocks), data.Intervals);

    private static int RowsOf(ScaledHistory data, FitMethod method) =>
        method == FitMethod.LeastSquares ? data.Totals.Count : data.Points.Count + data.Intervals.Count;

    // Intervals of one width differ only in their starts, so they are thinned as times are.
    private static IntervalTable Thin(IntervalTable intervals)
    {
        var starts = Thin(intervals.Starts, CoarseBlocks, endShare: 1);
        var thin = new IntervalTable(starts.Count);
        for (int i = 0; i < starts.Count; i++)
        {
            thin.Add(starts.Times[i], intervals.Widths[0], starts.Weights[i]);
        }

        return thin.Padded();
    }

    private static PointTable Thin(PointTable points, int blocks, double endShare = 0.5)
    {
        var ends = BlockEnds(points, blocks, endShare);
        var thin = new PointTable(2 * ends.Count);
        for (int block = 0, first = 0; block < ends.Count; first = ends[block++])
        {
            AddGaussRule(thin, points, first, ends[block]);
        }

        return thin.Padded();
    }

    // The totals of a block are put on the line through them, and their scatter about it is kept, which no curve changes.
    private static TotalsTable Thin(TotalsTable rows, int blocks, double endShare)
    {
        var ends = BlockEnds(rows.Points, blocks, endShare, rows.Totals);
        var thin = new PointTable(2 * ends.Count);
        double[] totals = new double[2 * ends.Count],
            scatter = new double[totals.Length],
            times = rows.Points.Times;
        for (int block = 0, first = 0; block < ends.Count; first = ends[block++])
        {
            int node = thin.Count,
                count = ends[block] - first;
            var (mean, variance) = AddGaussRule(thin, rows.Points, first, ends[block]);
            double rise = 0,
                square = 0,
                covariance = 0;
            for (int i = first; i < ends[block]; i++)
            {
                double above = rows.Totals[i] - rows.Totals[first];
                (rise, square) = (rise + (above / count), square + (above * above / count));
                covariance += above * (times[i] - mean) / count;
            }

            for (double slope = variance > 0 ? covariance / variance : 0; node < thin.Count; node++)
            {
                totals[node] = rows.Totals[first] + rise + (slope * (thin.Times[node] - mean));
                scatter[node] = Math.Max(0, square - (rise * rise) - (slope * covariance));
            }
        }

        return new(thin.Padded(), totals, scatter);
    }

    // The two points that sum every cubic exactly as a block of times does, or one where those times are all the same.
    private static (double Mean, double Variance) AddGaussRule(PointTable thin, PointTable points, int first, int end)
    {
        double[] times = points.Times,
            weights = points.Weights;
        double weight = 0,
            mean = 0,
            variance = 0,
            third = 0;
        for (int i = first; i < end; i++)
        {
            weight += weights[i];
            mean += weights[i] * times[i];
        }

        mean /= weight;
        for (int i = first; i < end; i++)
        {
            double offset = times[i] - mean,
                square = weights[i] / weight * offset * offset;
            (variance, third) = (variance + square, third + (square * offset));
        }

        if (times[end - 1] == times[first] || !(variance > 0))
        {
            thin.Add(mean, weight);
            return (mean, 0);
        }

        double lean = third / (2 * variance),
            half = Math.Sqrt(variance + (lean * lean));
        thin.Add(mean + lean - half, weight * (half + lean) / (2 * half));
        thin.Add(mean + lean + half, weight * (half - lean) / (2 * half));
        return (mean, variance);
    }

    // Each block becomes one interval. Gaps between its members held no failures, so they may be swallowed.
    private static IntervalTable Merge(IntervalTable intervals)
    {
        var starts = intervals.Starts;
        var ends = BlockEnds(starts, 6 * RoughBlocks, endShare: 0.5);
        var merged = new IntervalTable(ends.Count);
        for (int block = 0, first = 0; block < ends.Count; first = ends[block++])
        {
            int last = ends[block] - 1;
            double count = 0;
            for (int i = first; i <= last; i++)
            {
                count += starts.Weights[i];
            }

            merged.Add(starts.Times[first], starts.Times[last] - starts.Times[first] + intervals.Widths[last], count);
        }

        return merged.Padded();
    }

    // Blocks are short in rank, in time and in the logarithm of time, and shrink to single rows at both ends,
    // where curves are sharpest: none holds more than a share of the rows between it and the nearer end.
    // Where the rows have running totals, a block is short in those too.
    private static List<int> BlockEnds(PointTable rows, int blocks, double endShare, double[]? totals = null)
    {
        List<int> ends = [];
        double[] times = rows.Times;
        for (int first = 0, next = 1; first < rows.Count; first = next++)
        {
            int longest = (int)Math.Min(rows.Count / blocks, Math.Min(first, rows.Count - first) * endShare);
            double latest = Math.Min(times[first] + (1.0 / blocks), times[first] * (1 + (16.0 / blocks)));
            double highest = totals is null ? 0 : totals[first] + (totals[rows.Count - 1] / blocks);
            while (next < rows.Count && next - first < longest && times[next] < latest && !(totals?[next] > highest))
            {
                next++;
            }

            ends.Add(next);
        }

        return ends;
    }
}
