using Srgm.Core.Data;
using Srgm.Core.Diagnostics;
using Srgm.Core.Estimation;

namespace Srgm.Core.Tests.Diagnostics;

public class GoodnessOfFitTests
{
    [Fact]
    public void The_statistics_follow_their_definitions()
    {
        // Under a constant rate the times 1, 3 and 8 of 10 are the uniforms 0.1, 0.3 and 0.8.
        var times = Test(FailureHistory.FromTimes("times", [1, 3, 8], 10).Fit("ConstantRate"));
        Assert.Equal((2.0 / 3) - 0.3, times[0].Statistic, 1e-12);
        Assert.Equal((1.0 / 36) + Math.Pow(0.1 - (1.0 / 6), 2) + 0.04 + Math.Pow(0.8 - (5.0 / 6), 2), times[1].Statistic, 1e-12);
        Assert.Equal(2 * ((6 * Math.Log(2)) + (3 * Math.Log(1))), Test(Fits.Counts(6, 0, 3).Fit("ConstantRate")).Single().Statistic, 1e-12);
    }

    [Theory]
    [InlineData("GoelOkumoto", "a=40 b=0.25", "Times")]
    [InlineData("GoelOkumoto", "a=40 b=0.25", "Counts")]
    [InlineData("DelayedSShaped", "a=60 b=0.4", "Mixed")]
    [InlineData("Geometric", "d=12 k=0.94", "Times")]
    public void A_true_model_is_rejected_about_as_often_as_the_level_says(string model, string values, string kind)
    {
        const int Runs = 400;
        double[] ends = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
        var results = Enumerable.Range(0, Runs).Select(run =>
        {
            var exact = Fits.Simulate(model, values, 10, run);
            double[] timed = [.. exact.ExactTimes.Where(time => kind == "Mixed" && time < 5)];
            int[] counts = [.. ends.Select(end => exact.ExactTimes.Except(timed).Count(time => Math.Ceiling(time) == end))];
            return GoodnessOfFit.Test((kind == "Times" ? exact : FailureHistory.Create(kind, timed, ends, counts)).Fit(model), 39, run, WorkMonitor.None);
        }).ToList();

        // Three standard errors either side of 10%.
        Assert.All(results[0], (_, test) => Assert.InRange(results.Count(result => result[test].PValue <= 0.1) / (double)Runs, 0.055, 0.145));
    }

    [Theory]
    [InlineData("GoelOkumoto")]
    [InlineData("Weibull")]
    [InlineData("InflectionSShaped")]
    public void Two_humps_are_rejected(string model) =>
        Assert.InRange(Test(Fits.Counts(3, 12, 20, 11, 2, 1, 0, 2, 10, 19, 12, 3).Fit(model)).Single().PValue, 0, 0.01);

    [Fact]
    public void Given_values_with_the_right_shape_and_the_wrong_scale_are_rejected()
    {
        var data = Fits.Simulate("GoelOkumoto", "a=60 b=0.3", 10);
        Assert.All(Test(data.Given("GoelOkumoto", "a=180 b=0.3")), result => Assert.InRange(result.PValue, 0, 0.01));
    }

    private static FitTestResult[] Test(Fit fit) => GoodnessOfFit.Test(fit, 199, 1, WorkMonitor.None);
}
