using Srgm.Core.Data;

namespace Srgm.Core.Tests.Data;

public class HistorySelectionTests
{
    private static readonly FailureHistory Times = FailureHistory.FromTimes("t", [1, 3, 3, 7]);
    private static readonly FailureHistory Counts = FailureHistory.FromCounts("c", [2, 4, 6, 8], [3, 2, 0, 1]);
    private static readonly FailureHistory Mixed = FailureHistory.Create("m", [2, 5, 6], [2, 6, 9], [1, 0, 2]);

    [Theory]
    [InlineData(0.5, 0)]
    [InlineData(3, 3)]
    [InlineData(5, 3)]
    [InlineData(10, 4)]
    public void Until_keeps_failures_up_to_the_time_and_ends_there(double time, int failures)
    {
        var head = Times.Until(time);
        Assert.Equal((failures, time, false), (head.FailureCount, head.EndTime, head.EndAssumed));
    }

    [Theory]
    [InlineData(1, 0, 0)]
    [InlineData(3.9, 2, 3)]
    [InlineData(4, 4, 5)]
    [InlineData(5, 5, 5)]
    [InlineData(11, 11, 6)]
    public void Until_splits_only_an_empty_interval(double time, double end, int failures)
    {
        var head = Counts.Until(time);
        Assert.Equal((end, failures), (head.EndTime, head.FailureCount));
    }

    [Fact]
    public void A_quiet_start_of_counts_stays_counts() =>
        Assert.Equal(DataKind.Counts, FailureHistory.FromCounts("c", [2, 4], [0, 1]).Until(1).Kind);

    [Fact]
    public void A_cut_forgives_rounding_error()
    {
        Assert.Equal(2, FailureHistory.FromTimes("t", [0.1, 0.1 + 0.2, 1]).Until(0.3).FailureCount);
        Assert.Equal(2, FailureHistory.FromCounts("c", [0.1, 0.1 + 0.2, 1], [1, 1, 1]).Until(0.3).FailureCount);
    }

    [Fact]
    public void From_restarts_the_clock_and_the_calendar()
    {
        var rest = (Times with { Clock = new(TimeUnit.Days, new DateTime(2025, 1, 1)), ReadAs = "Read." }).From(2);
        Assert.Equal([1, 1, 5], rest.ExactTimes);
        Assert.Equal(new Clock(TimeUnit.Days, new DateTime(2025, 1, 3)), rest.Clock);
        Assert.Equal(("Read. Time restarts at 2.", true), (rest.ReadAs, rest.EndAssumed));
    }

    [Fact]
    public void From_skips_an_interval_that_it_cannot_split()
    {
        var rest = Counts.From(1);
        Assert.Equal([2, 4, 6], rest.IntervalEnds);
        Assert.Equal([2, 0, 1], rest.IntervalCounts);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(5)]
    [InlineData(5.5)]
    [InlineData(6)]
    public void From_and_Until_divide_the_data_between_them(double time) => Assert.All([Times, Counts, Mixed], data =>
    {
        var (head, rest) = (data.Until(time), data.From(time));
        Assert.Equal((data.FailureCount, data.EndTime), (head.FailureCount + rest.FailureCount, head.EndTime + rest.EndTime));
    });

    [Fact]
    public void From_the_end_is_refused() => Assert.Equal("EmptySelection", Assert.Throws<SrgmException>(() => Times.From(7)).Id);

    [Fact]
    public void First_ends_at_the_failure_or_its_interval()
    {
        Assert.Equal((2, 3.0), Shape(Times.First(2)));
        Assert.Equal((5, 4.0), Shape(Counts.First(4)));
        Assert.Equal((3, 5.0), Shape(Mixed.First(3)));
        Assert.Equal((6, 9.0), Shape(Mixed.First(5)));
        Assert.Same(Times, Times.First(5));
    }

    [Fact]
    public void Kims_box_plot_drops_the_last_three_failures()
    {
        var kept = Samples.ThirtyFailures739h(0.01).ExcludeOutlier();
        Assert.Equal(27, kept.FailureCount);
        Assert.Equal(5.529, kept.EndTime, 1e-12);
    }

    [Fact]
    public void Early_outliers_go_and_the_quiet_tail_stays()
    {
        var kept = FailureHistory.FromTimes("t", [1, 50, 51, 52, 53], 60).ExcludeOutlier();
        Assert.Equal([50, 51, 52, 53], kept.ExactTimes);
        Assert.Equal(60, kept.EndTime);
    }

    [Fact]
    public void Counted_outliers_go_by_whole_intervals() =>
        Assert.Equal((20, 22.0), Shape(FailureHistory.FromCounts("c", [1, 20, 21, 22, 50, 51], [1, 0, 10, 10, 0, 1]).ExcludeOutlier()));

    private static (int, double) Shape(FailureHistory data) => (data.FailureCount, data.EndTime);
}
