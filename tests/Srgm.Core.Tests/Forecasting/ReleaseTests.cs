using Srgm.Core.Data;
using Srgm.Core.Forecasting;

namespace Srgm.Core.Tests.Forecasting;

public class ReleaseTests
{
    private const double A = 40, B = 0.003, End = 738.68, Never = double.PositiveInfinity;

    private static readonly WorkMonitor Monitor = WorkMonitor.None;
    private static readonly Forecast GoelOkumoto = FittedForecastTests.Given("GoelOkumoto", new() { ["a"] = A, ["b"] = B });

    [Fact]
    public void Targets_agree_with_the_closed_forms_of_GoelOkumoto()
    {
        double mission = A * (1 - Math.Exp(-B * 50));
        Assert.Equal(Math.Log(mission / -Math.Log(0.95)) / B, ReleaseTime.ForReliability(GoelOkumoto, 0.95, 50, 0.9, Monitor).Time.Value, 1e-6);
        Assert.Equal(Math.Log(A * B / 1e-4) / B, ReleaseTime.ForIntensity(GoelOkumoto, 1e-4, 0.9, Monitor).Time.Value, 1e-6);
        Assert.Equal(Math.Log(A / 0.5) / B, ReleaseTime.ForRemainingFaults(GoelOkumoto, 0.5, 0.9, Monitor).Time.Value, 1e-6);
    }

    [Theory]
    [InlineData(500, Never)]
    [InlineData(500, 3000)]
    [InlineData(500, 900)]
    [InlineData(20, Never)]
    [InlineData(2, 3000)]
    public void The_cost_optimum_agrees_with_the_closed_form_of_GoelOkumoto(double fieldFix, double lifetime)
    {
        static double Mean(double time) => A * (1 - Math.Exp(-B * time));
        double time = fieldFix <= 5 ? End : Math.Clamp(Math.Log(A * B * (fieldFix - 5) / 2) / B, End, lifetime);

        var release = new ReleaseCosts(5, fieldFix, 2, lifetime).Optimum(GoelOkumoto, 0.9, Monitor);
        Assert.Equal(time > End ? ReleaseOutcome.Reachable : ReleaseOutcome.AlreadyMet, release.Outcome);
        Assert.Equal(time, release.Time.Value, 1e-6);
        Assert.Equal((5 * Mean(time)) + (fieldFix * (Mean(lifetime) - Mean(time))) + (2 * time), release.ExpectedCost!.Value, 1e-6);
    }

    [Theory]
    [InlineData(85)]
    [InlineData(130)]
    public void The_cost_optimum_weighs_a_hump_that_is_still_to_come(double fieldFix)
    {
        // The intensity is below the break-even rate now, and passes it before its peak at 2000. That pays only at the higher cost.
        static double Mean(double time) => 70 * (1 - ((1 + (time / 2000)) * Math.Exp(-time / 2000)));
        double best = Enumerable.Range(0, 20_000).Select(step => End + step).MinBy(time => time - (fieldFix * Mean(time)));

        var forecast = FittedForecastTests.Given("DelayedSShaped", new() { ["a"] = 70, ["b"] = 1.0 / 2000 });
        Assert.Equal(best, new ReleaseCosts(0, fieldFix, 1, Never).Optimum(forecast, 0.9, Monitor).Time.Value, 1.0);
    }

    [Fact]
    public void Without_growth_a_strict_target_is_unreachable_and_a_loose_one_is_met()
    {
        var data = Samples.ThirtyFailures187h();
        var boundary = new FittedForecast(data.Fit("GoelOkumoto"), 1, Monitor);
        foreach (var forecast in new Forecast[] { new CombinedForecast(data), boundary })
        {
            Assert.All(
                [
                    ReleaseTime.ForReliability(forecast, 0.95, 20, 0.9, Monitor), ReleaseTime.ForIntensity(forecast, 0.001, 0.9, Monitor),
                    ReleaseTime.ForRemainingFaults(forecast, 2, 0.9, Monitor), new ReleaseCosts(1, 500, 1, Never).Optimum(forecast, 0.9, Monitor),
                ],
                release => Assert.True(release is { Outcome: ReleaseOutcome.Unreachable, Time: { Value: Never, Upper: Never }, Note: not null }));
            Assert.Equal(new(ReleaseOutcome.AlreadyMet, new(187.35, 187.35, 187.35), null), ReleaseTime.ForIntensity(forecast, 5, 0.9, Monitor));
        }
    }

    [Fact]
    public void The_combined_cost_optimum_is_the_cheapest_time()
    {
        var forecast = new CombinedForecast(Samples.ThirtyFailures739h());
        double Cost(double time) =>
            30 + forecast.Estimate.ExpectedFailures(End, time - End) + (100 * forecast.Estimate.ExpectedFailures(time, 9000 - time)) + time;

        var release = new ReleaseCosts(1, 100, 1, 9000).Optimum(forecast, 0.9, Monitor);
        Assert.Equal(Enumerable.Range(15, 166).Select(step => 50.0 * step).Append(End).Min(Cost), release.ExpectedCost!.Value, 1.0);
    }

    [Theory]
    [InlineData(null)]
    [InlineData("LogLogistic")]
    [InlineData("JelinskiMoranda")]
    public void Release_time_reliability_and_gate_agree(string? model)
    {
        // The sample ends on a level rate, from which the combined forecast rightly promises no date.
        double[] decaying = [.. Enumerable.Range(1, 60).Select(i => -Math.Log(1 - (i / 64.0)) * End / 2.8)];
        var data = model is null ? FailureHistory.FromTimes("x", decaying, End) : Samples.ThirtyFailures739h();
        var forecast = Forecast.Of(data, model is null ? null : data.Fit(model), 1, Monitor);
        var (time, _, late) = ReleaseTime.ForReliability(forecast, 0.8, 50, 0.7, Monitor).Time;
        Assert.Equal(0.8, forecast.Reliability(time, 50, 0.7).Value, 1e-9);
        Assert.Equal(0.8, forecast.Reliability(late, 50, 0.7).Lower, 1e-9);

        double lower = forecast.Reliability(End, 50, 0.8).Lower;
        Assert.True(ForecastVerdict.ForReliability(forecast, lower, 50, 0.9).Ready);
        Assert.False(ForecastVerdict.ForReliability(forecast, lower + 1e-9, 50, 0.9).Ready);

        int most = (int)forecast.Failures(300, 0.8).Upper;
        Assert.True(ForecastVerdict.ForFailures(forecast, 300, most, 0.9).Ready);
        Assert.False(ForecastVerdict.ForFailures(forecast, 300, most - 1, 0.9).Ready);
    }

    [Fact]
    public void Too_little_data_never_passes()
    {
        static string Refusal(FailureHistory data, double horizon = 1) =>
            Assert.Throws<SrgmException>(() => ForecastVerdict.ForFailures(new CombinedForecast(data), horizon, 1000, 0.9)).Id;

        Assert.Equal("TooFewFailures", Refusal(FailureHistory.FromTimes("x", [1, 2, 3, 4])));
        Assert.Equal("TooFewIntervals", Refusal(FailureHistory.FromTimes("x", [1, 1, 1, 2, 2, 2], 1000)));
        Assert.Equal("TooFewIntervals", Refusal(FailureHistory.FromCounts("x", [10, 20], [50, 0])));
        Assert.Equal("EmptyCriterion", Refusal(Samples.AttSystemT(), horizon: 0));
    }
}
