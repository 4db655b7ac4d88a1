using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using Srgm.Core.Data;
using Srgm.Core.Estimation;

namespace Srgm.Core.Diagnostics;

internal enum Trend
{
    None,
    Growth,
    Decay,
}

/// <summary>The Laplace test of the failures up to a time.</summary>
/// <param name="Statistic">
/// Standard normal at a constant rate and negative under growth; null while the data cannot show a trend.
/// </param>
internal readonly record struct LaplacePoint(double Time, int FailureCount, double? Statistic)
{
    /// <summary>Bursts multiply the statistic's variance by this. Null where the failures show none.</summary>
    public Dispersion? Bursts { get; init; }

    /// <summary>Two-sided. The dispersion is itself an estimate, so with bursts the test is Student's.</summary>
    public double? PValue =>
        Statistic is not { } u ? null
        : Bursts is var (ratio, freedom)
            ? SpecialFunctions.BetaRegularized(freedom / 2, 0.5, freedom / (freedom + (u * u / ratio)))
        : SpecialFunctions.Erfc(Math.Abs(u) / Math.Sqrt(2));

    public double? MeanGap => FailureCount > 0 ? Time / FailureCount : null;

    public Trend TrendAt(double confidence) =>
        PValue < 1 - confidence ? (Statistic < 0 ? Trend.Growth : Trend.Decay) : Trend.None;

    /// <summary>The size of statistic beyond which there is a trend: without bursts, 1.96 at 0.95.</summary>
    public double CriticalValue(double confidence) =>
        Bursts is var (ratio, freedom)
            ? Math.Sqrt(ratio) * StudentT.InvCDF(0, 1, freedom, (1 + confidence) / 2)
            : Math.Sqrt(2) * SpecialFunctions.ErfInv(confidence);
}

/// <summary>
/// At a constant rate, n failures in (0, T] are uniform, so their times sum to nT/2 with variance nT²/12. A failure that
/// ends the observation is not random and is left out. A counted failure stands at its interval's midpoint, which takes
/// w²/12 from the variance for an interval of width w.
/// </summary>
internal static class LaplaceTrend
{
    public const double DefaultConfidence = 0.95;

    // Lenient, since bursts that go unnoticed are called a trend. Data that shows none keeps the textbook p-value.
    private const double BurstSignificance = 0.1;

    /// <summary>The test of all the data. Its statistic is never null.</summary>
    public static LaplacePoint Of(FailureHistory data) =>
        Last(data) is { Statistic: not null } point
            ? point
            : throw new SrgmException(
                "TooFewFailures",
                ErrorKind.InvalidData,
                $"{data.Name}: a trend needs a failure before the end of observation and, for counts, two intervals. "
                    + "Collect more data, or import it with -End or a shorter -Interval."
            );

    /// <summary>The test of all the data, with no statistic if it cannot show a trend.</summary>
    public static LaplacePoint Last(FailureHistory data) =>
        OnEffort(data) is { } retimed ? Last(retimed) : WithBursts(Statistics(data).LastOrDefault(), new(data));

    /// <summary>The test as it stood at each failure or interval, and at the end of a failure-free tail.</summary>
    public static IEnumerable<LaplacePoint> Running(FailureHistory data)
    {
        if (OnEffort(data) is { } retimed)
        {
            return AtOwnTimes(Running(retimed), data);
        }

        var blocks = new TimeBlocks(data);
        return Statistics(data).Select(point => WithBursts(point, blocks));
    }

    /// <summary>The statistics of <see cref="Running"/> alone, which cost far less than the allowance for bursts.</summary>
    public static IEnumerable<LaplacePoint> Statistics(FailureHistory data) =>
        OnEffort(data) is { } retimed ? AtOwnTimes(Statistics(retimed), data)
        : data.Kind == DataKind.Times ? ByFailure(data)
        : ByInterval(data);

    // On the calendar a holiday looks like growth, and a test push like decay.
    private static FailureHistory? OnEffort(FailureHistory data) =>
        data.Effort is null || data.EndTime == 0 || data.IsSteady(0, data.EndTime)
            ? null
            : data.Retimed(new ClockEvidence(data).Mean.On(data));

    private static IEnumerable<LaplacePoint> AtOwnTimes(IEnumerable<LaplacePoint> points, FailureHistory data)
    {
        double[] rows = data.Rows().Times;
        return points.Select((point, row) => point with { Time = row < rows.Length ? rows[row] : data.EndTime });
    }

    private static LaplacePoint WithBursts(LaplacePoint point, TimeBlocks blocks)
    {
        if (point.Statistic is null)
        {
            return point;
        }

        var (ends, seen) = blocks.Until(point.Time);
        var dispersion = Dispersion.AboutSteadyRate(ends, seen);
        return dispersion.Exceeds(1, BurstSignificance) ? point with { Bursts = dispersion } : point;
    }

    // Both series work in units of the end time, so that no power of a time overflows.
    private static IEnumerable<LaplacePoint> ByFailure(FailureHistory data)
    {
        double sum = 0,
            last = 0;
        int n = 0;
        foreach (double time in data.ExactTimes)
        {
            double t = time / data.EndTime;
            yield return new(time, n + 1, Standardise(sum, n, t, n * t * t));
            (sum, n, last) = (sum + t, n + 1, time);
        }

        if (data.EndTime > last)
        {
            yield return new(data.EndTime, n, Standardise(sum, n, 1, n));
        }
    }

    private static IEnumerable<LaplacePoint> ByInterval(FailureHistory data)
    {
        double start = 0,
            sum = 0,
            squaredWidths = 0,
            cubeExcess = 0;
        for (int i = 0, exact = 0, counted = 0; i < data.IntervalEnds.Length; i++)
        {
            double time = data.IntervalEnds[i],
                t = time / data.EndTime,
                width = t - start;
            for (; exact < data.ExactTimes.Length && data.ExactTimes[exact] <= time; exact++)
            {
                sum += data.ExactTimes[exact] / data.EndTime;
            }

            counted += data.IntervalCounts[i];
            sum += data.IntervalCounts[i] * (start + (width / 2));
            squaredWidths += data.IntervalCounts[i] * width * width;

            // T³ − Σw³, built up from positive terms so that it is exactly 0 for one interval.
            cubeExcess += 3 * start * width * t;
            start = t;

            // With counts alone a failure falls in an interval with probability w/T, which gives the exact variance.
            // In mixed data it is not known which stretches would have been timed, so the widths seen stand in.
            int closing = exact > 0 && data.ExactTimes[exact - 1] == time ? 1 : 0,
                n = counted + exact - closing;
            double variance12 = exact == 0 ? n * cubeExcess / t : (n * t * t) - squaredWidths;
            yield return new(time, counted + exact, Standardise(sum - (closing * t), n, t, variance12));
        }
    }

    private static double? Standardise(double sum, int n, double end, double twelveTimesVariance) =>
        twelveTimesVariance > 0 ? (sum - (n * end / 2)) / Math.Sqrt(twelveTimesVariance / 12) : null;
}
