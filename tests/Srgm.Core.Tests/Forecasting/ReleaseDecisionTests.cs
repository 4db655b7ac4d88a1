using Srgm.Core.Data;
using Srgm.Core.Forecasting;

namespace Srgm.Core.Tests.Forecasting;

public class ReleaseDecisionTests
{
    private static readonly DateTime Start = new(2025, 1, 1),
        Now = new(2026, 6, 1, 0, 0, 0, DateTimeKind.Utc);

    private static readonly ReleaseTarget Easy = new(0.9) { Failures = (30, 1000) };

    [Theory]
    [InlineData(1, 6, "")]
    [InlineData(1, 8, "StaleEnd")]
    [InlineData(10, 19, "")]
    [InlineData(10, 21, "StaleEnd")]
    [InlineData(10, -50, "")]
    [InlineData(10, 400, "FutureEnd")]
    public void An_end_is_doubted_by_the_measure_of_the_files_own_gaps(int gap, int silence, string ids) =>
        Assert.Equal(ids, Ids(Export(gap).Until(200 + silence)));

    [Fact]
    public void A_stray_old_date_does_not_excuse_a_stale_end()
    {
        var data = Export(gap: 1).Until(230);
        DateTime[] days = [Start.AddYears(-5), .. data.Origin.ActiveDays.TakeLast(4)];
        Assert.Equal("StaleEnd", Ids(data with { Origin = data.Origin with { ActiveDays = days } }));
    }

    [Fact]
    public void The_end_of_today_is_not_the_future_in_any_zone()
    {
        var data = Export(gap: 1) with { Origin = DataOrigin.Unknown };
        double today = (Now - Start).TotalDays;
        Assert.Equal("", Ids(data.Until(today + 1.5)));
        Assert.Equal("FutureEnd", Ids(data.Until(today + 2)));
    }

    [Fact]
    public void Doubts_reach_the_decision_and_leave_its_answer_alone()
    {
        var data = Export(gap: 1).Until(20) with { Warnings = [new("Capped", "The export has exactly 1000 rows.")] };
        var decision = Decide(data, Easy);
        Assert.True(decision.Ready);
        Assert.Equal(["Capped", "LongHorizon"], decision.Doubts.Select(doubt => doubt.Id));
    }

    [Fact]
    public void A_forecast_doubts_an_assumed_end_only_if_the_file_goes_on()
    {
        var whole = Export(gap: 1) with { EndAssumed = true };
        var early = whole.First(100) with { EndAssumed = true };
        Assert.Equal("EndAssumed", Ids(whole));
        Assert.Empty(DecisionChecks.OfForecast(whole, Now));
        Assert.Contains("goes on until 2025-07-20", Assert.Single(DecisionChecks.OfForecast(early, Now)).Message);
    }

    [Theory]
    [InlineData(null, true, "9 bugs are still open, which the target does not count.")]
    [InlineData(9, true, "9 bugs are still open, within the limit of 9.")]
    [InlineData(8, false, "9 bugs are still open, above the limit of 8.")]
    public void A_verdict_always_mentions_open_bugs(int? maxOpen, bool ready, string sentence)
    {
        var data = Export(gap: 10);
        data = data with { Tickets = new(data.ExactTimes, [.. data.ExactTimes.Select((at, i) => i < 9 ? double.PositiveInfinity : at)]) };
        var decision = Decide(data, Easy with { MaxOpen = maxOpen });
        var firstPass = decision.FirstPass(1, WorkMonitor.None);
        Assert.Equal((ready, ready), (decision.Ready, firstPass is not null));
        Assert.EndsWith(sentence, decision.Reason(firstPass));
        Assert.Equal(ready, Decide(data, new(0.9) { MaxOpen = maxOpen }).Ready);
    }

    [Theory]
    [InlineData(2, "")]
    [InlineData(80, "NoneOpen")]
    public void An_export_of_resolved_bugs_alone_is_doubted_where_resolving_is_slow(int longestWait, string ids)
    {
        // A bug a day, with waits spread evenly up to the longest, of which only those resolved by day 200 are exported.
        var all = Enumerable.Range(1, 200).Select(day => (Opened: (double)day, Resolved: day + (day * 0.618 % 1 * longestWait)));
        var resolved = all.Where(bug => bug.Resolved <= 200).ToList();
        Tickets tickets = new([.. resolved.Select(bug => bug.Opened)], [.. resolved.Select(bug => bug.Resolved)]);
        Assert.Equal(ids, Ids(Export(gap: 1) with { Tickets = tickets }));
    }

    [Fact]
    public void Closing_every_bug_at_the_end_is_no_sign_of_a_partial_export()
    {
        var data = Export(gap: 1);
        Assert.Equal("", Ids(data with { Tickets = new(data.ExactTimes, [.. data.ExactTimes.Select(_ => 200.0)]) }));
    }

    [Theory]
    [InlineData(30, 0.05, "LowConfidence")]
    [InlineData(1000, 0.05, "")]
    [InlineData(40, 0.5, "")]
    public void A_pass_is_doubted_if_the_confidence_may_have_been_meant_as_the_risk(int limit, double confidence, string ids)
    {
        var decision = Decide(Export(gap: 1), new(confidence) { Failures = (30, limit) });
        Assert.True(decision.Ready);
        Assert.Equal(ids, string.Join(" ", decision.Doubts.Select(doubt => doubt.Id)));
    }

    [Fact]
    public void A_weekend_does_not_meet_a_target_that_weekdays_miss()
    {
        // Four failures on each weekday, and none at weekends, until a Sunday begins.
        int[] counts = [.. Enumerable.Range(0, 137).Select(day => Start.AddDays(day).DayOfWeek is DayOfWeek.Saturday or DayOfWeek.Sunday ? 0 : 4)];
        var data = Fits.Counts(counts) with { Clock = new(TimeUnit.Days, Start) };
        Assert.Equal(DayOfWeek.Sunday, Start.AddDays(data.EndTime).DayOfWeek);
        Assert.All<ReleaseTarget>([new(0.9) { Failures = (1, 0) }, new(0.9) { Mission = (0.8, 1) }], target =>
        {
            var decision = Decide(data, target);
            Assert.InRange(decision.Verdict.Probability, 0.9, 1);
            Assert.False(decision.Ready);
            Assert.True(decision.FirstPass(1, WorkMonitor.None).Time.Value > data.EndTime + 30);
        });
        Assert.True(Decide(data, new(0.9) { Failures = (1, 20) }).Ready);
    }

    [Fact]
    public void A_date_beyond_five_years_is_not_quoted()
    {
        var decision = Decide(Export(gap: 1), new(0.9) { Failures = (30, 3) });
        string Reason(double time) => decision.Reason(ReleaseTime.At(new(time, 365, double.PositiveInfinity), 200, ""));
        Assert.Contains("likely to be met around 2027-01-01", Reason(730));
        Assert.Contains("No date can be given for meeting it (not before 2026-01-01", Reason(3000));
    }

    [Fact]
    public void Open_bugs_that_cannot_be_counted_are_not_taken_as_none() =>
        Assert.Equal("OpenCountUnknown", Assert.Throws<SrgmException>(() => Decide(Export(10), Easy with { MaxOpen = 5 })).Id);

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void A_few_failures_pass_after_a_long_quiet_time_and_not_after_a_short_one(int count)
    {
        bool Ready(double end) =>
            Decide(FailureHistory.FromTimes("x", [.. Enumerable.Range(1, count).Select(i => 5.0 * i)], end), new(0.9) { Failures = (30, 0) }).Ready;

        Assert.False(Ready(40));
        Assert.True(Ready(3000));
    }

    // A failure every so many days, in a file whose newest date is day 200.
    private static FailureHistory Export(int gap)
    {
        double[] times = [.. Enumerable.Range(1, 200 / gap).Select(i => (double)gap * i)];
        return FailureHistory.FromTimes("bugs", times, 200) with
        {
            Clock = new(TimeUnit.Days, Start),
            Origin = new() { NewestDate = Start.AddDays(200), ActiveDays = [.. times.TakeLast(100).Select(Start.AddDays)] },
        };
    }

    private static ReleaseDecision Decide(FailureHistory data, ReleaseTarget target) =>
        ReleaseDecision.Of(Forecast.Of(data, null, 1, WorkMonitor.None), target, Now);

    private static string Ids(FailureHistory data) => string.Join(" ", DecisionChecks.Of(data, 30, Now).Select(doubt => doubt.Id));
}
