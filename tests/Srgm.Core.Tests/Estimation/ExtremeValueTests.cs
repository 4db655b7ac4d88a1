using Srgm.Core.Data;
using Srgm.Core.Estimation;
using Srgm.Core.Forecasting;
using Srgm.Core.Models;
using Srgm.Core.Tests.Models;

namespace Srgm.Core.Tests.Estimation;

/// <summary>Near the ends of a double's range, the answer is a number or an error, and never NaN.</summary>
public class ExtremeValueTests
{
    public static TheoryData<string> Names => Textbook.Names;

    [Theory]
    [InlineData(1e305)]
    [InlineData(1e-305)]
    public void Data_on_such_a_scale_is_refused(double unit) =>
        Assert.Equal("InvalidTime", Assert.Throws<SrgmException>(() => Samples.ThirtyFailures739h(unit)).Id);

    [Theory]
    [InlineData(1e200)]
    [InlineData(1e-200)]
    public void Data_whose_squared_times_overflow_is_not_fitted(double unit)
    {
        var data = Samples.ThirtyFailures739h(unit);
        Assert.Equal("InvalidTime", Assert.Throws<SrgmException>(() => data.Fit("InverseRayleigh")).Id);
        Assert.Equal("InvalidTime", Assert.Throws<SrgmException>(() => data.Given("InverseRayleigh", "a=30 b=1")).Id);
    }

    [Fact]
    public void Data_whose_first_time_is_lost_beside_its_last_is_not_fitted()
    {
        double[] times = [1e-300, 1e-100, 1, 1e100, 1e140];
        var exact = FailureHistory.FromTimes("data", [0, .. times]);
        Assert.Equal("InvalidTime", Assert.Throws<SrgmException>(() => exact.Fit("LittlewoodVerrall")).Id);
        Assert.Equal("InvalidTime", Assert.Throws<SrgmException>(() => exact.Given("GoelOkumoto", "a=9 b=1")).Id);
        Assert.Equal("InvalidTime", Assert.Throws<SrgmException>(() => FailureHistory.FromCounts("data", times, [3, 2, 1, 1, 1]).Fit("Weibull")).Id);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void The_widest_data_that_is_fitted_gives_numbers_or_errors_at_any_horizon(string name)
    {
        foreach (var (first, last) in new[] { (0, 149), (-298, -149), (-160, -149), (0, 30) })
        {
            double[] spread = [.. Enumerable.Range(0, 12).Select(i => Math.Pow(10, first + ((last - first) * i / 11.0)))],
                early = [.. Enumerable.Range(1, 11).Select(i => spread[0] * i * i)];
            foreach (double[] times in new[] { spread, early })
            {
                Fit? fit = null;
                NoNaN(() => [(fit = FailureHistory.FromTimes("data", times, spread[^1]).Fit(name)).LogLikelihood, fit.TotalFaults, fit.RemainingFaults]);
                var forecast = fit is null ? null : new FittedForecast(fit, 1, WorkMonitor.None, replicates: 8);
                foreach (double horizon in forecast is null ? [] : new[] { spread[^1] / 5, FailureHistory.MaxTime })
                {
                    NoNaN(() => forecast!.Failures(horizon, 0.9) is var count ? [count.Expected, count.Median, count.Lower, count.Upper] : []);
                    NoNaN(() => Ends(forecast!.Reliability(spread[^1], horizon, 0.9)));
                    NoNaN(() => Ends(forecast!.Intensity(spread[^1] + horizon, 0.9)));
                    NoNaN(() => Ends(forecast!.RemainingFaults(spread[^1] + horizon, 0.9)));
                }
            }
        }
    }

    [Fact]
    public void Such_a_time_is_refused_as_an_argument() =>
        Assert.Equal("InvalidTime", Assert.Throws<SrgmException>(() => new TimeArgument(1e308).ToTime("data", Clock.Unknown, "Time")).Id);

    [Theory]
    [MemberData(nameof(Names))]
    public void Each_parameter_given_or_held_there_is_refused_or_gives_numbers(string name)
    {
        var (model, data) = (ModelCatalog.Find(name), FailureHistory.FromTimes("data", [0.5, 1, 1.2, 2.5, 3, 4.2, 7], 10));
        var ordinary = Fits.Values(Textbook.Models[name].Values);
        foreach (string parameter in ordinary.Keys)
        {
            Fit Given(double value) => GivenFit.Create(data, model, new Dictionary<string, double>(ordinary) { [parameter] = value });
            Fit Held(double value) => data.Fit(name, FormattableString.Invariant($"{parameter}={value:R}"));

            Assert.Throws<SrgmException>(() => Given(1.7e308));
            Assert.Throws<SrgmException>(() => Held(1.7e308));
            foreach (double value in new[] { 1e299, 1e150, 1e-320 })
            {
                RefusedOrNumbers(() => Given(value));
                RefusedOrNumbers(() => Held(value));
            }
        }
    }

    private static double[] Ends(Bounded bounded) => [bounded.Value, bounded.Lower, bounded.Upper];

    private static void NoNaN(Func<double[]> answer)
    {
        double[] answers = [];
        Assert.True(Record.Exception(() => answers = answer()) is null or SrgmException);
        Assert.DoesNotContain(answers, double.IsNaN);
    }

    private static void RefusedOrNumbers(Func<Fit> make)
    {
        Fit? fit = null;
        if (Record.Exception(() => fit = make()) is { } refusal)
        {
            Assert.IsType<SrgmException>(refusal);
            return;
        }

        var process = fit!.Process;
        double[] answers = [fit.LogLikelihood, fit.Mse ?? 0, fit.RSquared ?? 0, fit.RemainingFaults, process.IntensityAt(10), process.MeanValue(3), process.Intensity(30)];
        Assert.DoesNotContain(answers, double.IsNaN);
    }
}
