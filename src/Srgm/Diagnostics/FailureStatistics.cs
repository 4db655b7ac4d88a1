using Srgm.Core.Data;
using Srgm.Core.Diagnostics;

namespace Srgm;

/// <summary>Descriptive statistics of the failure times of one data set.</summary>
public sealed class FailureStatistics
{
    private readonly Clock clock;

    internal FailureStatistics(FailureHistory data)
    {
        clock = data.Clock;
        var box = BoxPlot.Of(data);
        DataName = data.Name;
        Count = data.FailureCount;
        Approximate = data.Kind != DataKind.Times;
        (Mean, StandardDeviation, Skewness, Kurtosis) = TimeMoments.Of(box.Times);
        Minimum = box.Times[0];
        Median = box.Median;
        Maximum = box.Times[Count - 1];
        LowerQuartile = box.LowerQuartile;
        UpperQuartile = box.UpperQuartile;
        LowerFence = box.LowerFence;
        UpperFence = box.UpperFence;
        OutlierCount = box.LowOutliers.Length + box.HighOutliers.Length;
    }

    public string DataName { get; }

    public int Count { get; }

    public double Mean { get; }

    public double Median { get; }

    public double? StandardDeviation { get; }

    public double? Variance => StandardDeviation * StandardDeviation;

    public double? Skewness { get; }

    public double? Kurtosis { get; }

    public double Minimum { get; }

    public double Maximum { get; }

    public double LowerQuartile { get; }

    public double UpperQuartile { get; }

    public double LowerFence { get; }

    public double UpperFence { get; }

    public int OutlierCount { get; }

    /// <summary>Some failures were only counted, and are taken as evenly spread over their intervals.</summary>
    public bool Approximate { get; }

    public DateTime? MinimumDate => clock.DateAt(Minimum);

    public DateTime? LowerQuartileDate => clock.DateAt(LowerQuartile);

    public DateTime? MedianDate => clock.DateAt(Median);

    public DateTime? MeanDate => clock.DateAt(Mean);

    public DateTime? UpperQuartileDate => clock.DateAt(UpperQuartile);

    public DateTime? MaximumDate => clock.DateAt(Maximum);

    public DateTime? LowerFenceDate => clock.DateAt(LowerFence);

    public DateTime? UpperFenceDate => clock.DateAt(UpperFence);

    public string? TimeUnit => clock.Unit?.ToString();
}
