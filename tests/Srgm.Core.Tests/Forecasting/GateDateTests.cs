using MathNet.Numerics.Distributions;
using Srgm.Core.Data;
using Srgm.Core.Forecasting;

namespace Srgm.Core.Tests.Forecasting;

public class GateDateTests
{
    private static readonly ReleaseTarget Target = new(0.9) { Failures = (30, 3) };

    [Fact]
    public void With_known_parameters_the_gate_passes_when_the_Poisson_chance_does()
    {
        var forecast = FittedForecastTests.Given("GoelOkumoto", new() { ["a"] = 40, ["b"] = 0.003 });
        double exact = Math.Log(40 * (1 - Math.Exp(-0.003 * 200)) / -Math.Log(0.9)) / 0.003;

        var (time, lower, upper) = GateDate.Of(forecast, new(0.9) { Failures = (200, 0) }, 1, WorkMonitor.None).Time;
        Assert.InRange(time, exact, exact + (0.1 * (exact - forecast.Data.EndTime)));
        Assert.Equal((time, time), (lower, upper));
    }

    [Fact]
    public void The_range_holds_the_day_on_which_the_gate_itself_first_passes()
    {
        int held = 0;
        for (int run = 0; run < 20; run++)
        {
            var random = RandomStream.For(7, run);
            double[] times = [.. Enumerable.Range(0, 150).Select(_ => Exponential.Sample(random, 1 / 80.0)).Order()];
            var data = FailureHistory.FromTimes("x", times);
            Forecast At(double day) => Forecast.Of(data.Until(day), null, 1, WorkMonitor.None);

            var (_, lower, upper) = GateDate.Of(At(150), Target, 1, WorkMonitor.None).Time;
            int first = Enumerable.Range(15, 100).Select(step => 10 * step).First(day => ForecastVerdict.ForFailures(At(day), 30, 3, 0.9).Ready);
            held += lower <= first && first <= upper ? 1 : 0;
        }

        Assert.InRange(held, 16, 20);
    }

    [Fact]
    public void The_gate_waits_until_a_horizon_has_kept_the_limit()
    {
        // One failure in 100 days for years, and two in the last 30: likely to be at most one, but it has just not been.
        var data = FailureHistory.FromTimes("x", [.. Enumerable.Range(1, 30).Select(i => 100.0 * i), 3020], 3025);
        Forecast At(double day) => Forecast.Of(data.Until(day), null, 1, WorkMonitor.None);

        var verdict = ForecastVerdict.ForFailures(At(3025), 30, 1, 0.8);
        Assert.True(verdict is { Ready: false, Probability: > 0.8 });
        Assert.Contains("the last 30 time units had 2 failures", verdict.Reason);
        Assert.True(ForecastVerdict.ForFailures(At(3030), 30, 1, 0.8).Ready);
        Assert.InRange(GateDate.Of(At(3025), new(0.8) { Failures = (30, 1) }, 1, WorkMonitor.None).Time.Value, 3030, 3032);
    }

    [Fact]
    public void Failures_counted_in_an_interval_are_spread_over_it()
    {
        var data = FailureHistory.Create("x", [12], [10, 20], [4, 6]);
        double[] times = [-5, 5, 10, 15, 20];
        Assert.Equal([11, 9, 7, 3, 0], times.Select(time => data.FailuresAfter(time)));
    }

    [Fact]
    public void A_steady_stream_far_above_the_limit_gets_no_promise()
    {
        var data = FailureHistory.FromCounts("x", [.. Enumerable.Range(1, 400).Select(day => (double)day)], [.. Enumerable.Repeat(5, 400)]);
        var release = GateDate.Of(Forecast.Of(data, null, 1, WorkMonitor.None), Target, 1, WorkMonitor.None);
        Assert.Equal((ReleaseOutcome.Unreachable, double.PositiveInfinity), (release.Outcome, release.Time.Upper));
    }
}
