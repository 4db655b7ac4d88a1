using Srgm.Core.Data;

namespace Srgm.Core.Tests.Data;

public class FailureHistoryTests
{
    [Fact]
    public void Mixed_rows_add_exact_and_counted_failures()
    {
        var data = FailureHistory.Create("mixed", [2, 5], [2, 4, 5], [1, 3, 0], end: 9);

        Assert.Equal(DataKind.Mixed, data.Kind);
        Assert.Equal([2.0, 4, 5, 9], data.Rows().Times);
        Assert.Equal([2, 5, 6, 6], data.Rows().Cumulative);
    }

    [Theory]
    [InlineData("InvalidTime", new[] { -1.0, 2 }, 3.0)]
    [InlineData("TimesOutOfOrder", new[] { 2.0, 1 }, 3.0)]
    [InlineData("EndBeforeLastFailure", new[] { 1.0, 2 }, 1.5)]
    public void Impossible_times_are_refused(string id, double[] times, double end) =>
        Assert.Equal(id, Assert.Throws<SrgmException>(() => FailureHistory.FromTimes("bad", times, end)).Id);

    [Fact]
    public void Only_an_end_that_nobody_gave_is_assumed()
    {
        Assert.True(FailureHistory.FromTimes("times", [1, 2]).EndAssumed);
        Assert.False(FailureHistory.FromTimes("times", [1, 2], 2).EndAssumed);
        Assert.False(FailureHistory.FromCounts("counts", [1, 2], [3, 0]).EndAssumed);
    }
}
