using MathNet.Numerics.Statistics;

namespace Srgm.Core.Diagnostics;

/// <summary>
/// Sample moments, corrected for bias as spreadsheets do. Each is null where there are too few times, or no spread, to define it.
/// </summary>
/// <param name="Kurtosis">The excess over the normal distribution's 3.</param>
internal sealed record TimeMoments(double Mean, double? StandardDeviation, double? Skewness, double? Kurtosis)
{
    public static TimeMoments Of(double[] sortedTimes)
    {
        // On [0, 1] the fourth powers neither overflow nor vanish, whatever the unit.
        double first = sortedTimes[0],
            range = sortedTimes[sortedTimes.Length - 1] - first;
        var moments = new RunningStatistics(sortedTimes.Select(time => range > 0 ? (time - first) / range : 0));
        return new(
            first + (range * moments.Mean),
            range * Defined(moments.StandardDeviation),
            Defined(moments.Skewness),
            Defined(moments.Kurtosis)
        );
    }

    private static double? Defined(double value) => double.IsNaN(value) ? null : value;
}
