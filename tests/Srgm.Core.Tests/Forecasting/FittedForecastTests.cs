using System.Globalization;
using MathNet.Numerics.Distributions;
using Srgm.Core.Data;
using Srgm.Core.Estimation;
using Srgm.Core.Forecasting;
using Srgm.Core.Models;
using Xunit.Abstractions;

namespace Srgm.Core.Tests.Forecasting;

public class FittedForecastTests(ITestOutputHelper output)
{
    public static TheoryData<string> Models => [.. ModelCatalog.Names];

    [Theory]
    [InlineData("GoelOkumoto", 300, 35.0, 2.0)]
    [InlineData("GoelOkumoto", 300, 100.0, 0.35)]
    [InlineData("Weibull", 200, 33.0, 1.5, 2.0)]
    [InlineData("JelinskiMoranda", 300, 35.0, 2.0)]
    [InlineData("Geometric", 100, 100.0, 0.93)]
    [InlineData("LittlewoodVerrall", 200, 3.0, 0.02, 0.003)]
    public void Intervals_cover_their_own_model_on_thirty_failures(string name, int runs, params double[] parameters)
    {
        var model = ModelCatalog.Find(name);
        var values = model.Parameters.Zip(parameters).ToDictionary(pair => pair.First.Name, pair => pair.Second);
        double reliabilities = 0, counts = 0;
        for (int run = 0; run < runs; run++)
        {
            var random = RandomStream.For(77, run);
            var data = FailureHistory.FromTimes("x", GivenFit.Process(model, values, 1).SimulateFuture(0, 1, random), 1);
            var truth = GivenFit.Create(data, model, values).Process;
            var forecast = new FittedForecast(data.Fit(name), run, WorkMonitor.None);
            var (_, lower, upper) = forecast.Reliability(1, 0.05, 0.9);
            var (_, _, fewest, most, _) = forecast.Failures(0.25, 0.9);
            reliabilities += truth.Reliability(1, 0.05) is var value && lower <= value && value <= upper + 1e-9 ? 1 : 0;
            counts += Enumerable.Range(0, 20).Select(_ => truth.SimulateFuture(1, 1.25, random).Length)
                .Count(count => fewest <= count && count <= most) / 20.0;
        }

        output.WriteLine(string.Create(CultureInfo.InvariantCulture,
            $"{name} {parameters[0]}: reliability {reliabilities / runs:0.00}, count {counts / runs:0.00}"));
        Assert.InRange(reliabilities / runs, 0.82, 0.96);
        Assert.InRange(counts / runs, 0.86, 0.99);
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void Every_model_forecasts_the_same_in_any_unit(string name)
    {
        // This model's estimate depends on the unit, and exists on these data only in hundreds of hours.
        var (first, second) = name == "ExponentialExponentialLearning" ? (0.01, 0.01) : (1.0, 3600.0);
        (CountForecast Counts, Bounded Reliability) Answer(double unit)
        {
            var forecast = new FittedForecast(Samples.ThirtyFailures739h(unit).Fit(name), 1, WorkMonitor.None, replicates: 40);
            return (forecast.Failures(150 * unit, 0.9), forecast.Reliability(800 * unit, 20 * unit, 0.9));
        }

        var (plain, scaled) = (Answer(first), Answer(second));
        Assert.InRange(plain.Counts.Expected, plain.Counts.Lower, plain.Counts.Upper);
        Assert.True(plain.Reliability is { Lower: >= 0, Upper: <= 1 } && plain.Reliability.Lower < plain.Reliability.Upper);
        Assert.Equal((plain.Counts.Median, plain.Counts.Lower, plain.Counts.Upper), (scaled.Counts.Median, scaled.Counts.Lower, scaled.Counts.Upper));
        Assert.Equal(plain.Reliability.Lower, scaled.Reliability.Lower, 1e-4);
        Assert.Equal(plain.Reliability.Upper, scaled.Reliability.Upper, 1e-4);
    }

    [Fact]
    public void A_boundary_fit_keeps_its_uncertainty_and_its_infinity()
    {
        var forecast = new FittedForecast(Samples.ThirtyFailures187h().Fit("GoelOkumoto"), 1, WorkMonitor.None);
        var reliability = forecast.Reliability(187.35, 5, 0.9);
        Assert.Equal(Math.Exp(-5 * 30 / 187.35), reliability.Value, 1e-9);

        // Half of the scenarios are the constant rate, whose own 90% interval is 22 to 40 failures in the time observed.
        Assert.InRange(reliability.Lower, Math.Exp(-5 * 41 / 187.35), Math.Exp(-5 * 35 / 187.35));
        Assert.True(reliability.Upper > Math.Exp(-5 * 22 / 187.35));
        Assert.True(forecast.RemainingFaults(187.35, 0.9) is { Value: double.PositiveInfinity, Lower: > 0 and < 100 });
    }

    [Fact]
    public void Given_values_are_taken_as_known()
    {
        var forecast = Given("GoelOkumoto", new() { ["a"] = 40, ["b"] = 0.003 });
        var (counts, reliability) = (forecast.Failures(500, 0.9), forecast.Reliability(738.68, 500, 0.9));

        // SciPy's poisson.ppf at the mean 3.388.
        Assert.Equal((1, 3, 7), (counts.Lower, counts.Median, counts.Upper));
        Assert.Equal((reliability.Value, reliability.Value), (reliability.Lower, reliability.Upper));
        Assert.Equal(reliability.Value, counts.ZeroProbability, 1e-12);
    }

    [Fact]
    public void The_faults_left_in_JelinskiMoranda_are_found_binomially()
    {
        var counts = Given("JelinskiMoranda", new() { ["n0"] = 36, ["phi"] = 0.003 }).Distribution(738.68, 300);
        Assert.All(Enumerable.Range(0, 7), count => Assert.Equal(Binomial.CDF(1 - Math.Exp(-0.9), 6, count), counts.AtMost(count), 0.02));
    }

    [Fact]
    public void A_long_history_is_bootstrapped_as_counts_with_the_same_spread()
    {
        var data = KnownCurves.Simulate(KnownCurves.MeanValue("ConstantRate", 10_000), RandomStream.For(1, 0));
        var (value, lower, upper) = new FittedForecast(data.Fit("ConstantRate"), 1, WorkMonitor.None).Intensity(1, 0.9);
        Assert.Equal(1, (upper - lower) / (2 * 1.645 * Math.Sqrt(value)), 0.15);
    }

    internal static FittedForecast Given(string model, Dictionary<string, double> values) =>
        new(GivenFit.Create(Samples.ThirtyFailures739h(), ModelCatalog.Find(model), values), 1, WorkMonitor.None);
}
