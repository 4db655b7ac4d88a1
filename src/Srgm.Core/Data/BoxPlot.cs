using MathNet.Numerics.Statistics;

namespace Srgm.Core.Data;

/// <summary>
/// Tukey's box plot of the failure times: inclusive quartiles, and fences 1.5 interquartile ranges beyond them.
/// </summary>
internal sealed class BoxPlot
{
    private BoxPlot(double[] times)
    {
        Times = times;
        (LowerQuartile, Median, UpperQuartile) = (Quantile(0.25), Quantile(0.5), Quantile(0.75));
        double reach = 1.5 * (UpperQuartile - LowerQuartile);
        (LowerFence, UpperFence) = (LowerQuartile - reach, UpperQuartile + reach);
        LowOutliers = [.. times.TakeWhile(time => time < LowerFence)];
        HighOutliers = [.. times.SkipWhile(time => time <= UpperFence)];

        double Quantile(double p) => SortedArrayStatistics.QuantileCustom(times, p, QuantileDefinition.R7);
    }

    /// <summary>
    /// A time for every failure, rising. Counted failures are spread evenly over their interval, as is usual for grouped data.
    /// </summary>
    public double[] Times { get; }

    public double LowerQuartile { get; }

    public double Median { get; }

    public double UpperQuartile { get; }

    public double LowerFence { get; }

    public double UpperFence { get; }

    public double[] LowOutliers { get; }

    public double[] HighOutliers { get; }

    /// <summary>The earliest time inside the fences.</summary>
    public double LowerWhisker => Times[LowOutliers.Length];

    /// <summary>The latest time inside the fences.</summary>
    public double UpperWhisker => Times[Times.Length - HighOutliers.Length - 1];

    public static BoxPlot Of(FailureHistory data) =>
        data.FailureCount > 0
            ? new(data.Kind == DataKind.Times ? data.ExactTimes : Spread(data))
            : throw new SrgmException(
                "TooFewFailures",
                ErrorKind.InvalidData,
                $"{data.Name}: there are no failures, so there are no failure times to describe. "
                    + "Select a longer stretch of the data."
            );

    private static double[] Spread(FailureHistory data)
    {
        var times = new double[data.FailureCount];
        data.ExactTimes.CopyTo(times, 0);
        double start = 0;
        for (int i = 0, next = data.ExactTimes.Length; i < data.IntervalEnds.Length; start = data.IntervalEnds[i++])
        {
            for (int k = 0; k < data.IntervalCounts[i]; k++)
            {
                times[next++] = start + ((data.IntervalEnds[i] - start) * ((k + 0.5) / data.IntervalCounts[i]));
            }
        }

        Array.Sort(times);
        return times;
    }
}
