using Srgm.Core.Diagnostics;
using Srgm.Core.Estimation;

namespace Srgm.Core.Tests.Diagnostics;

public class ParameterIntervalTests
{
    [Fact]
    public void The_profile_interval_of_Yangs_total_is_SciPys()
    {
        var rows = Rows(Samples.ThirtyFailures739h().Fit("GoelOkumoto"));
        Assert.All(new[] { rows["a"], rows["TotalFaults"] }, row =>
        {
            Assert.Equal(23.911, row.Lower!.Value, 1e-3);
            Assert.Equal(47.923, row.Upper!.Value, 1e-3);
        });
    }

    [Fact]
    public void Standard_errors_invert_the_closed_form_information()
    {
        var fit = Samples.ThirtyFailures739h().Fit("GoelOkumoto");
        double a = fit.Value("a"), b = fit.Value("b"), end = fit.Data.EndTime, unfound = Math.Exp(-b * end);
        double aa = 30 / (a * a), ab = end * unfound, bb = (30 / (b * b)) - (a * end * end * unfound), determinant = (aa * bb) - (ab * ab);
        double da = unfound, db = -a * end * unfound;
        var rows = Rows(fit);
        Close.To(Math.Sqrt(bb / determinant), rows["a"].StandardError, 1e-5);
        Close.To(Math.Sqrt(aa / determinant), rows["b"].StandardError, 1e-5);
        Close.To(Math.Sqrt(((da * da * bb) - (2 * da * db * ab) + (db * db * aa)) / determinant), rows["RemainingFaults"].StandardError, 1e-5);
    }

    [Theory]
    [InlineData("GoelOkumoto")]
    [InlineData("Frechet")]
    [InlineData("LogNormal")]
    [InlineData("JelinskiMoranda")]
    [InlineData("InflectionSShaped")]
    public void Without_growth_the_faults_have_a_floor_and_no_ceiling(string model)
    {
        var rows = Rows(Samples.ThirtyFailures187h().Fit(model));
        Assert.InRange(rows["TotalFaults"].Lower!.Value, 30, 300);
        Assert.InRange(rows["RemainingFaults"].Lower!.Value, 1, 300);
        Assert.Equal((double.PositiveInfinity, double.PositiveInfinity), (rows["TotalFaults"].Upper, rows["RemainingFaults"].Upper));
    }

    [Theory]
    [InlineData("GoelOkumoto", "a=32 b=0.3")]
    [InlineData("GoelOkumoto", "a=320 b=0.3")]
    [InlineData("DelayedSShaped", "a=31 b=0.5")]
    [InlineData("Weibull", "a=310 b=0.2 k=1.8")]
    [InlineData("PowerLaw", "a=7.5 k=0.6")]
    [InlineData("ConstantRate", "a=30")]
    public void Ninety_percent_intervals_cover_the_truth_about_that_often(string model, string values)
    {
        const int Runs = 600;
        var truth = Fits.Values(values);
        if (Fits.Simulate(model, values, 10).Given(model, values).RemainingFaults is var remaining && double.IsFinite(remaining))
        {
            truth["RemainingFaults"] = remaining;
        }

        var runs = ParallelWork.Map(Runs, run => Rows(Fits.Simulate(model, values, 10, run).Fit(model)), WorkMonitor.None);
        Assert.All(truth, pair => Assert.InRange(runs.Count(rows => rows[pair.Key].Lower <= pair.Value && pair.Value <= rows[pair.Key].Upper) / (double)Runs, 0.86, 0.94));
    }

    private static Dictionary<string, ParameterInterval> Rows(Fit fit)
    {
        var intervals = new ParameterIntervals(fit, 0.9, WorkMonitor.None);
        return Enumerable.Range(0, intervals.Count).Select(intervals.At).ToDictionary(row => row.Name);
    }
}
