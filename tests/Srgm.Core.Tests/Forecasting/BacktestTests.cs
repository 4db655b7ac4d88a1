using Srgm.Core.Data;
using Srgm.Core.Forecasting;
using Srgm.Core.Models;

namespace Srgm.Core.Tests.Forecasting;

public class BacktestTests
{
    private static readonly WorkMonitor Monitor = WorkMonitor.None;
    private static readonly Forecaster ConstantRate = Forecaster.Of(ModelCatalog.Find("ConstantRate"), 1, Monitor);

    [Fact]
    public void A_case_is_scored_on_the_log_scale()
    {
        var miss = new BacktestCase(1, 1, 10, Observed: 15, new(0, Median: 3, Lower: 1, Upper: 7, 0), 0.9);
        Assert.Equal(-Math.Log(4), miss.Bias, 1e-12);
        Assert.Equal(Math.Log(4) + (20 * Math.Log(2)), miss.IntervalScore, 1e-12);
        Assert.False(miss.Covered);
    }

    [Fact]
    public void Each_case_sees_only_its_past()
    {
        var data = Samples.ThirtyFailures739h();
        var cases = Backtest.Run(data, Forecaster.RecentRate, 100, 0.9, Monitor).Cases;
        Assert.Equal(0.4 * 738.68, cases[0].Cut, 1e-9);
        Assert.Equal(638.68, cases[^1].Cut, 1e-9);
        Assert.All(cases, one =>
        {
            int Between(double from, double to) => data.ExactTimes.Count(time => time > from && time <= to + 1e-9);
            Assert.Equal((Between(0, one.Cut), Between(one.Cut, one.Cut + 100)), (one.Seen, one.Observed));
            Assert.Equal((Between(0.75 * one.Cut, one.Cut) + 0.5) * 400 / one.Cut, one.Forecast.Expected, 1e-9);
        });
    }

    [Fact]
    public void Counted_intervals_are_never_split()
    {
        var data = FailureHistory.FromCounts("x", [7, 14, 21, 28, 35], [9, 7, 4, 3, 1]);
        Assert.Equal([(14, 21), (21, 28), (28, 35)], Backtest.Windows(data, 3));
        Assert.Equal("TooShortToBacktest", Assert.Throws<SrgmException>(() => Backtest.Windows(data, 30)).Id);
    }

    [Fact]
    public void Gaps_are_predicted_from_the_rate_so_far()
    {
        double[] times = Samples.ThirtyFailures739h().ExactTimes;
        (double Rate, double Gap)[] expected = [.. Enumerable.Range(12, 18).Select(seen => (seen / times[seen - 1], times[seen] - times[seen - 1]))];

        var steps = Prequential.Run(Samples.ThirtyFailures739h(), ConstantRate, 1, Monitor)!;
        Assert.Equal(expected.Select(step => 1 - Math.Exp(-step.Rate * step.Gap)), steps.U, (a, b) => Math.Abs(a - b) < 1e-9);
        Assert.Equal(expected.Sum(step => Math.Log(step.Rate * 738.68 / 30) - (step.Rate * step.Gap)), steps.LogLikelihood, 1e-3);
    }

    [Fact]
    public void Counts_are_predicted_from_the_rate_so_far()
    {
        // The one step expects 20 / 5 = 4 failures and meets 2.
        var steps = Prequential.Run(FailureHistory.FromCounts("x", [1, 2, 3, 4, 5, 6], [6, 5, 4, 3, 2, 2]), ConstantRate, 1, Monitor)!;
        Assert.Equal(Math.Log(8) - 4, steps.LogLikelihood, 1e-9);
        Assert.InRange(Assert.Single(steps.U), 5 * Math.Exp(-4), 13 * Math.Exp(-4));
    }

    [Fact]
    public void The_plots_measure_the_greatest_distance_from_the_diagonal()
    {
        // −ln(1 − u) is 1, 1 and 2 times ln 2, so the y-plot steps at 1/4 and 1/2.
        var steps = new Prequential(0, [0.5, 0.5, 0.75]);
        Assert.Equal(0.5, steps.UPlotDistance, 1e-12);
        Assert.Equal(0.5, steps.YPlotDistance!.Value, 1e-12);
    }

    [Fact]
    public void The_true_model_has_the_better_u_plot()
    {
        var data = KnownCurves.Simulate(KnownCurves.MeanValue("GoelOkumoto", 300), RandomStream.For(3, 0));

        // The Kolmogorov-Smirnov distance of 100 uniform values passes 0.16 once in a hundred times.
        Assert.InRange(Prequential.Run(data, Forecaster.Of(ModelCatalog.Find("GoelOkumoto"), 1, Monitor), 1, Monitor)!.UPlotDistance, 0, 0.16);
        Assert.InRange(Prequential.Run(data, ConstantRate, 1, Monitor)!.UPlotDistance, 0.16, 1);
    }
}
