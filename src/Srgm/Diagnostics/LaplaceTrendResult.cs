using Srgm.Core.Data;
using Srgm.Core.Diagnostics;

namespace Srgm;

/// <summary>The Laplace test of one data set's failures up to <see cref="Time"/>.</summary>
public sealed class LaplaceTrendResult
{
    internal LaplaceTrendResult(FailureHistory data, LaplacePoint point, double confidence)
    {
        DataName = data.Name;
        Date = data.Clock.DateAt(point.Time);
        (Time, FailureCount, Statistic) = point;
        PValue = point.PValue;
        Trend = point.TrendAt(confidence).ToString();
        MeanGap = point.MeanGap;
        Dispersion = Statistic is null ? null : point.Bursts?.Ratio ?? 1;
        TimeUnit = data.Clock.Unit?.ToString();
    }

    public string DataName { get; }

    public double Time { get; }

    public DateTime? Date { get; }

    public int FailureCount { get; }

    public double? Statistic { get; }

    public double? PValue { get; }

    public string Trend { get; }

    public double? MeanGap { get; }

    /// <summary>The factor by which the p-value takes bursts to multiply the statistic's variance.</summary>
    public double? Dispersion { get; }

    public string? TimeUnit { get; }
}
