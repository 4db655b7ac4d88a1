using MathNet.Numerics.Distributions;
using Srgm.Core.Data;
using Srgm.Core.Diagnostics;
using Srgm.Core.Estimation;
using Srgm.Core.Forecasting;
using Srgm.Core.Models;

namespace Srgm.Core.Tests.Forecasting;

public class EffortForecastTests
{
    // Twelve ordinary weeks, a shutdown of two, and then twice the testing.
    private static readonly double[] Hours = [.. Enumerable.Repeat(40.0, 12), 0, 0, .. Enumerable.Repeat(80.0, 8)];

    private static readonly FailureHistory Falling = Fits.Counts(21, 36, 8, 24, 0, 19, 6, 13, 9, 4);
    private static readonly double[] Varied = [40, 80, 20, 80, 0, 80, 40, 80, 60, 40];

    [Theory]
    [InlineData(14)]
    [InlineData(16)]
    public void The_interval_holds_across_a_shutdown_and_doubled_testing_where_the_calendars_does_not(int cut)
    {
        const int Runs = 60;
        int onEffort = 0,
            onCalendar = 0;
        for (int run = 0; run < Runs; run++)
        {
            var whole = Simulated(run, hours => 900 * (1 - Math.Exp(-hours / 900)));
            var seen = whole.Until(cut);
            int observed = whole.Until(cut + 4).FailureCount - seen.FailureCount;
            int Holds(Forecast forecast) => forecast.Failures(4, 0.9) is var f && f.Lower <= observed && observed <= f.Upper ? 1 : 0;
            onEffort += Holds(EffortForecast.Of(seen));
            onCalendar += cut == 14 ? Holds(new CombinedForecast(seen with { Effort = null })) : 0;
        }

        Assert.InRange(onEffort, 0.85 * Runs, Runs);
        Assert.InRange(onCalendar, 0, 0.7 * Runs);
    }

    [Theory]
    [InlineData(14)]
    [InlineData(22)]
    public void A_shutdown_is_not_growth_and_a_push_is_not_decay(int cut)
    {
        FailureHistory[] runs = [.. Enumerable.Range(0, 200).Select(run => Simulated(run, hours => hours / 2).Until(cut))];
        static bool Trends(FailureHistory data) => LaplaceTrend.Of(data).TrendAt(0.95) != Trend.None;
        Assert.InRange(runs.Count(Trends), 0, 18);
        Assert.InRange(runs.Count(data => Math.Abs(LaplaceTrend.Of(data with { Effort = null }).Statistic!.Value) > 1.96), 180, 200);
    }

    [Fact]
    public void Growth_shows_though_doubled_testing_hides_it()
    {
        var data = Simulated(0, hours => 900 * (1 - Math.Exp(-hours / 1200)));
        Assert.Equal(Trend.Growth, LaplaceTrend.Of(data).TrendAt(0.95));
        Assert.Equal(data.IntervalEnds, LaplaceTrend.Running(data).Select(point => point.Time));
    }

    [Fact]
    public void Effort_in_step_with_the_calendar_gives_the_calendars_forecast()
    {
        var steady = Falling.Spending([.. Varied.Select(_ => 37.5)]);
        var calendar = new CombinedForecast(Falling).Failures(3, 0.9);
        Assert.Equal(calendar, EffortForecast.Of(steady).Failures(3, 0.9));
        Assert.Equal(calendar, Planned(steady, null, 3 * 37.5, 3).Failures(3, 0.9));
    }

    [Fact]
    public void The_units_of_effort_and_of_time_change_nothing()
    {
        var hours = Planned(Falling.Spending(Varied), null, 200, 3).Failures(3, 0.9);
        var other = FailureHistory
            .FromCounts("days", [.. Falling.IntervalEnds.Select(end => 7 * end)], Falling.IntervalCounts)
            .WithEffort(["Seconds"], [.. Enumerable.Range(0, 11).Select(week => 7.0 * week)], [[.. Varied.Select(x => 3600 * x)]]);
        var seconds = Planned(other, null, 200 * 3600, 21).Failures(21, 0.9);
        Assert.Equal((hours.Median, hours.Lower, hours.Upper), (seconds.Median, seconds.Lower, seconds.Upper));
        Close.To(hours.Expected, seconds.Expected, 1e-6);
    }

    [Fact]
    public void Twice_the_testing_finds_about_what_twice_the_time_would()
    {
        var data = Falling.Spending(Varied);
        Close.To(Planned(data, null, 200, 4).Failures(4, 0.9).Expected, Planned(data, null, 200, 2).Failures(2, 0.9).Expected, 0.05);
        Assert.InRange(Planned(data, null, 0, 2).Failures(2, 0.9).Median, 0, 0);
    }

    [Fact]
    public void The_scenarios_and_the_distribution_agree()
    {
        var forecast = EffortForecast.Of(Falling.Spending([.. Varied, 10, 100]));
        Close.To(forecast.Failures(1, 0.9).ZeroProbability, forecast.Reliability(10, 1, 0.9).Value, 1e-6);
        Close.To(forecast.Failures(2, 0.9).Expected, forecast.Scenarios.Average(scenario => scenario.ExpectedFailures(10, 2)), 0.03);
    }

    [Fact]
    public void A_fit_forecasts_its_curve_at_the_effort_that_is_given()
    {
        var fit = Falling.Spending(Varied).Given("GoelOkumoto", ClockKind.Linear, "a=200 b=0.02 Hours=0.1");
        double now = 10 + (0.1 * Varied.Sum()),
            then = now + 4 + (0.1 * 300);
        Close.To(200 * (Math.Exp(-0.02 * now) - Math.Exp(-0.02 * then)), Planned(fit.Data, fit, 300, 4).Failures(4, 0.9).Expected, 1e-9);
    }

    // At the recent pace of 56 hours a week, 56·a·b·exp(−b·hours) falls to 1 after ln(56·a·b)/b hours in all.
    [Fact]
    public void A_holiday_delays_the_release_and_is_not_taken_for_it()
    {
        double needed = (Math.Log(56 * 200 * 0.002) / 0.002) - Varied.Sum();
        foreach (double[] plan in (double[][])[[], [0, 0], [56, 0, 0, 56]])
        {
            var fit = Falling.Spending([.. Varied, .. plan]).Given("GoelOkumoto", ClockKind.Effort, "a=200 b=0.002");
            var forecast = Forecast.Of(fit.Data, fit, 1, WorkMonitor.None);
            double time = PlannedRelease.Of(forecast, 0, steady => ReleaseTime.ForIntensity(steady, 1, 0.9, WorkMonitor.None)).Time.Value;
            Close.To(10 + plan.Count(hours => hours == 0) + (needed / 56), time, 1e-9);
            Close.To(needed, forecast.EffortIn(10, time).Amount, 1e-9);
        }
    }

    [Fact]
    public void A_gate_that_passes_for_want_of_testing_is_doubted_unless_that_was_asked()
    {
        static ReleaseDecision Decide(Forecast forecast) => ReleaseDecision.Of(forecast, new(0.9) { Failures = (2, 2) }, DateTime.UtcNow);
        var holiday = Falling.Spending([.. Varied, 0, 0]);
        Assert.Equal("LowEffort", Assert.Single(Decide(EffortForecast.Of(holiday)).Doubts).Id);
        Assert.Empty(Decide(Planned(holiday, null, 1, 2)).Doubts);
        Assert.Equal("LowEffort", Assert.Single(Decide(Planned(holiday, null, 0, 2)).Doubts).Id);
        Assert.Empty(Decide(EffortForecast.Of(Falling.Spending(Varied))).Doubts);
    }

    [Fact]
    public void Activities_are_ranked_by_what_they_find_for_their_cost()
    {
        double[] runs = [100, 0, 300, 50, 200, 0, 400, 100, 0, 250];
        var data = Fits.Counts([.. Varied.Zip(runs, (hours, run) => (int)((2 * hours) + (0.1 * run)))]).Spending(["Hours", "Runs"], Varied, runs);
        ActivityYield[] Rank(Fit? fit, string costs) =>
            ActivityYield.Rank(data, fit, new("Cost", null, Fits.Values(costs)), 0.9, 1, WorkMonitor.None);

        var fit = data.Fit("ConstantRate", ClockKind.Effort);
        var cheapRuns = Rank(fit, "Hours=50 Runs=1");
        Assert.Equal(["Runs", "Hours"], cheapRuns.Select(result => result.Activity));
        Close.To(0.1, cheapRuns[0].PerCost.Value, 1e-3);
        Close.To(2.0 / 50, cheapRuns[1].PerCost.Value, 1e-3);
        Assert.InRange(cheapRuns[0].BestProbability, 0.9, 1);

        var combined = Rank(null, "Hours=1 Runs=1");
        Assert.Equal("Hours", combined[0].Activity);
        Assert.All(combined.Zip([2, 0.1]), pair => Assert.InRange(pair.Second, pair.First.PerCost.Lower, pair.First.PerCost.Upper));
    }

    [Fact]
    public void Effort_that_cannot_apply_is_refused()
    {
        static string Id(FailureHistory data, Fit? fit, ActivityValues effort, double from = 10) =>
            Assert.Throws<SrgmException>(() => PlannedForecast.Inputs(data, fit, effort, from, 2)).Id;
        var (data, number) = (Falling.Spending(Varied), new ActivityValues("Effort", 5, Fits.Values("")));
        Assert.Equal("NoEffort", Id(Falling, null, number));
        Assert.Equal("FromBeforeEnd", Id(data, null, number, from: 8));
        Assert.Equal("EffortNotFollowed", Id(data, data.Fit("GoelOkumoto", ClockKind.Calendar), number));
        Assert.Equal("AmbiguousEffort", Id(Falling.Spending(["A", "B"], Varied, Varied), null, number));
        Assert.Equal("UnknownEffort", Id(data, null, new("Effort", null, Fits.Values("Days=1"))));
    }

    private static Forecast Planned(FailureHistory data, Fit? fit, double effort, double horizon)
    {
        (data, fit) = PlannedForecast.Inputs(data, fit, new("Effort", effort, Fits.Values("")), data.EndTime, horizon);
        return Forecast.Of(data, fit, 1, WorkMonitor.None);
    }

    private static FailureHistory Simulated(int run, Func<double, double> found)
    {
        var random = RandomStream.For(12, run);
        double Found(int weeks) => found(Hours.Take(weeks).Sum());
        return Fits.Counts([.. Hours.Select((hours, week) => hours == 0 ? 0 : Poisson.Sample(random, Found(week + 1) - Found(week)))]).Spending(Hours);
    }
}
