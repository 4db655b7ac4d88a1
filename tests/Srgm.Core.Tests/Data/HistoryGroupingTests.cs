using Srgm.Core.Data;

namespace Srgm.Core.Tests.Data;

public class HistoryGroupingTests
{
    [Fact]
    public void A_failure_on_a_boundary_closes_its_interval_and_the_last_is_short()
    {
        var grouped = FailureHistory.FromTimes("times", [0, 0.1 + 0.2, 0.4, 0.7]).Grouped(0.3, out bool moved);

        Assert.Equal([0.3, 0.6, 0.7], grouped.IntervalEnds);
        Assert.Equal([2, 1, 1], grouped.IntervalCounts);
        Assert.Equal((true, false), (grouped.EndAssumed, moved));
    }

    [Fact]
    public void Midnight_opens_its_day()
    {
        var dated = FailureHistory.FromTimes("dated", [0.5, 1, 2]) with { Clock = new(TimeUnit.Days, new DateTime(2025, 2, 3)) };

        Assert.Equal([1, 2], dated.Grouped(1, out _).IntervalCounts);
    }

    [Theory]
    [InlineData(4, new[] { 4.0, 8 }, new[] { 8, 1 }, false)]
    [InlineData(3, new[] { 4.0, 6, 8 }, new[] { 8, 0, 1 }, true)]
    public void Failures_that_were_counted_together_stay_together(double width, double[] ends, int[] counts, bool expectMoved)
    {
        var grouped = FailureHistory.FromCounts("counts", [2, 4, 6, 8], [5, 3, 0, 1]).Grouped(width, out bool moved);

        Assert.Equal(ends, grouped.IntervalEnds);
        Assert.Equal(counts, grouped.IntervalCounts);
        Assert.Equal(expectMoved, moved);
    }
}
