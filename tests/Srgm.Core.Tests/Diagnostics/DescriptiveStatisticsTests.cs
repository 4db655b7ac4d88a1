using Srgm.Core.Data;
using Srgm.Core.Diagnostics;

namespace Srgm.Core.Tests.Diagnostics;

public class DescriptiveStatisticsTests
{
    [Fact]
    public void Kims_upper_fence()
    {
        var box = BoxPlot.Of(Samples.ThirtyFailures739h(0.01));
        Assert.Equal(5.6296, box.UpperFence, 5e-5);
        Assert.Equal(5.529, box.UpperWhisker, 1e-12);
        Assert.Equal((0, 3), (box.LowOutliers.Length, box.HighOutliers.Length));
    }

    [Fact]
    public void Kims_table_2()
    {
        var box = BoxPlot.Of(Samples.ThirtyFailures739h(0.01).First(27));
        var moments = TimeMoments.Of(box.Times);
        Assert.Equal(1.3407, box.Median, 1e-12);
        Assert.Equal(1.879281, moments.Mean, 1e-6);
        Assert.Equal(1.567702, moments.StandardDeviation.Value, 1e-6);
        Assert.Equal(1.428050, moments.Skewness.Value, 1e-6);
        Assert.Equal(1.037127, moments.Kurtosis.Value, 1e-6);
    }

    [Fact]
    public void Counted_failures_are_spread_over_their_interval() =>
        Assert.Equal([1, 2, 3, 5], BoxPlot.Of(FailureHistory.Create("m", [2], [4, 6], [2, 1])).Times);

    [Fact]
    public void An_undefined_moment_is_null()
    {
        Assert.Equal(new TimeMoments(5, null, null, null), TimeMoments.Of([5]));
        Assert.Equal(new TimeMoments(5, 0, null, null), TimeMoments.Of([5, 5, 5, 5]));
        Assert.Equal(new TimeMoments(2, 1, 0, null), TimeMoments.Of([1, 2, 3]));
    }
}
