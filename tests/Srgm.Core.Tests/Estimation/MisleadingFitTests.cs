using Srgm.Core.Data;
using Srgm.Core.Estimation;
using Srgm.Core.Forecasting;

namespace Srgm.Core.Tests.Estimation;

public class MisleadingFitTests
{
    // Ten failures within an hour or so, about every tenth day, and rarer as time goes on.
    private static readonly FailureHistory Bursty = FailureHistory.FromTimes("bursty",
        [.. Enumerable.Range(1, 30).SelectMany(burst => Enumerable.Range(0, 10).Select(i => (6.0 * burst) + (0.15 * burst * burst) + (0.002 * i * i)))], 330);

    [Theory]
    [InlineData("a=108 b=1")]
    [InlineData("a=108 b=2")]
    [InlineData("a=108 b=20")]
    public void A_curve_that_ends_at_the_count_but_far_too_soon_is_a_misfit(string values) =>
        Assert.Equal(FitDoubtKind.Misfit, Fits.Counts([.. Enumerable.Repeat(9, 12)]).Given("GoelOkumoto", values).Doubts[0].Kind);

    [Fact]
    public void A_curve_that_ends_far_from_the_count_says_both_numbers()
    {
        var fit = Samples.ThirtyFailures739h().Given("ConstantRate", "a=0.1");
        Assert.Contains("expects 74 failures by the end, where there were 30", FitNote.For(fit), StringComparison.Ordinal);
    }

    [Fact]
    public void A_curve_that_ends_on_the_count_but_has_the_wrong_shape_is_a_misfit()
    {
        var data = Fits.Counts(40, 30, 22, 16, 12, 9, 7, 5, 4, 3, 2, 2);
        Assert.Equal(FitDoubtKind.Misfit, data.Fit("ConstantRate").Doubts[0].Kind);
        Assert.Empty(data.Fit("GoelOkumoto").Doubts);
    }

    [Fact]
    public void A_cliff_just_after_the_last_failures_is_thin_evidence()
    {
        var cliff = Fits.Counts(0, 1, 1, 2, 3, 5, 7, 9, 8, 5, 1, 0).Fit("ExponentialExponential");
        Assert.Equal((FitStatus.Converged, FitDoubtKind.FewLeft), (cliff.Status, Assert.Single(cliff.Doubts).Kind));
        Assert.Contains("almost no faults", new FittedForecast(cliff, 1, WorkMonitor.None).Caution, StringComparison.Ordinal);
    }

    [Fact]
    public void A_long_quiet_time_is_good_evidence_unless_the_failures_were_few()
    {
        Assert.Empty(Fits.Counts(30, 11, 4, 2, 1, 0, 0, 0, 0, 0, 0, 0).Fit("GoelOkumoto").Doubts);
        Assert.Equal(FitDoubtKind.FewLeft, Fits.Counts(3, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0).Fit("GoelOkumoto").Doubts[0].Kind);
    }

    [Fact]
    public void Bursts_put_a_Poisson_models_intervals_in_doubt() =>
        Assert.Equal(FitDoubtKind.Bursts, Assert.Single(Bursty.Fit("MusaOkumoto").Doubts).Kind);

    [Fact]
    public void Failures_dated_only_to_the_day_are_not_bursts()
    {
        var data = FailureHistory.FromTimes("daily", [.. Enumerable.Range(0, 150).Select(i => 1.0 + (i / 6))], 25);
        Assert.Empty(data.Fit("ConstantRate").Doubts);
    }

    [Theory]
    [InlineData("GoelOkumoto", "a=50 b=0.3")]
    [InlineData("GoelOkumoto", "a=100 b=0.5")]
    [InlineData("GoelOkumoto", "a=1000 b=0.3")]
    [InlineData("DelayedSShaped", "a=100 b=0.5")]
    [InlineData("MusaOkumoto", "a=30 b=2")]
    [InlineData("Geometric", "d=30 k=0.96")]
    public void The_true_model_is_seldom_doubted(string model, string values) => Assert.InRange(
        Enumerable.Range(0, 200).Count(run => Fits.Simulate(model, values, 10, run).Fit(model).Doubts.Length > 0), 0, 12);

    [Fact]
    public void LittlewoodVerralls_curve_is_the_mean_of_its_paths() => Assert.All(["alpha=2.2 beta0=10 beta1=1.3", "alpha=1.2 beta0=2 beta1=0.1"], values =>
    {
        var process = Samples.ThirtyFailures739h().Given("LittlewoodVerrall", values).Process;
        double mean = Enumerable.Range(0, 2000).Average(path => process.SimulateFuture(0, 700, RandomStream.For(3, path)).Length);
        Close.To(mean, process.MeanValue(700), 0.12, values);
    });

    [Fact]
    public void LittlewoodVerralls_Mtbf_is_its_mean_gap_whatever_the_time_since_the_last_failure() => Assert.All([0, 50, 500], quiet =>
    {
        // ψ(31) = 41, and the mean gap is ψ/(alpha − 1).
        var data = Samples.ThirtyFailures739h().Until(739 + quiet);
        Close.To(41 / 2.5, 1 / data.Given("LittlewoodVerrall", "alpha=3.5 beta0=10 beta1=1").Process.IntensityAt(data.EndTime), 0.01);
    });

    [Fact]
    public void LittlewoodVerrall_absorbs_bursts_but_its_mean_forecast_stays_in_its_interval()
    {
        var data = Bursty.Until(2000);
        var fit = data.Fit("LittlewoodVerrall");
        Assert.True(fit.Aic < data.Fit("GoelOkumoto").Aic);
        Assert.Equal(FitDoubtKind.Misfit, fit.Doubts[0].Kind);
        var forecast = new FittedForecast(fit, 1, WorkMonitor.None, replicates: 40);
        Assert.All([100, 300, 1e4, 1e8], horizon =>
        {
            var counts = forecast.Failures(horizon, 0.9);
            Assert.InRange(counts.Expected, counts.Lower, counts.Upper);
        });
    }

    // Its likelihood takes the number of faults as fixed, where the other's has to explain that number too.
    [Fact]
    public void JelinskiMoranda_outranks_the_true_GoelOkumoto_by_Aic_but_not_by_its_curve()
    {
        var pairs = Enumerable.Range(0, 40).Select(run => Fits.Simulate("GoelOkumoto", "a=100 b=0.25", 10, run))
            .Select(data => new[] { data.Fit("GoelOkumoto"), data.Fit("JelinskiMoranda") }).ToList();
        Assert.InRange(pairs.Count(fits => FitRanking.Rank(fits)[0].Fit == fits[1]), 38, 40);
        Assert.InRange(pairs.Count(fits => FitRanking.Rank(fits, fit => fit.Mse)[0].Fit == fits[1]), 0, 30);
    }

    [Fact]
    public void Equal_curves_share_one_weight_and_keep_the_catalogues_order() => Assert.All(Enumerable.Range(0, 20), run =>
    {
        var data = Fits.Simulate("GoelOkumoto", "a=100 b=0.25", 10, run);
        Fit twin = data.Fit("LogLinear"), fit = data.Fit("GoelOkumoto"), rival = data.Fit("MusaOkumoto");
        var ranked = FitRanking.Rank([twin, rival, fit]);
        int place = ranked.FindIndex(one => one.Fit == fit);
        Assert.Same(twin, ranked[place + 1].Fit);
        double alone = 1 / (1 + Math.Exp((fit.Aic - rival.Aic) / 2));
        Assert.All(ranked.GetRange(place, 2), one => Close.To(alone / 2, one.AkaikeWeight, 1e-6));
    });

    [Theory]
    [InlineData("InflectionSShaped")]
    [InlineData("LogLinear")]
    [InlineData("YamadaImperfect1")]
    public void Least_squares_sees_a_quiet_tail(string model)
    {
        var data = FailureHistory.FromTimes("quiet", [50, 60, 110, 160, 162], 16201.62);
        Assert.InRange(data.Fit(model, method: FitMethod.LeastSquares).Process.MeanValue(data.EndTime), 4, 6);
    }

    [Fact]
    public void The_quiet_tail_is_one_more_row_of_the_squares()
    {
        // Through the origin, the slope is Σty/Σt².
        var fit = FailureHistory.FromTimes("quiet", [1, 2, 4], 10).Fit("ConstantRate", method: FitMethod.LeastSquares);
        Close.To((1 + 4 + 12 + 30) / (1.0 + 4 + 16 + 100), fit.Value("a"), 1e-9);
    }
}
