using Srgm.Core.Data;
using Srgm.Core.Estimation;
using Srgm.Core.Models;

namespace Srgm.Core.Tests.Estimation;

/// <summary>Each way in which the search saves work, against the search or the sum that does not.</summary>
public class ShortcutTests
{
    private static readonly FailureHistory Weeks = Fits.Counts(1, 1, 2, 1, 8, 9, 6, 7, 4, 3, 0, 4, 1, 0, 2, 2, 3);

    [Theory]
    [InlineData("Weibull", "MaximumLikelihood")]
    [InlineData("InflectionSShaped", "MaximumLikelihood")]
    [InlineData("YamadaImperfect2", "MaximumLikelihood")]
    [InlineData("LittlewoodVerrall", "MaximumLikelihood")]
    [InlineData("GoelOkumoto", "LeastSquares")]
    [InlineData("Pareto", "LeastSquares")]
    [InlineData("YamadaImperfect1", "LeastSquares")]
    public void The_short_search_of_simulated_data_finds_the_same_maximum(string model, string method) =>
        RefitsAgree(Fits.Simulate("Weibull", "a=110 b=0.2 k=1.2", 10).Fit(model, method: Enum.Parse<FitMethod>(method)));

    [Theory]
    [InlineData("Linear")]
    [InlineData("Exponential")]
    public void It_does_so_on_a_clock(string clock) => RefitsAgree(WithActivities(3).Fit("DelayedSShaped", Enum.Parse<ClockKind>(clock)));

    [Fact]
    public void An_activity_that_has_not_begun_gets_no_weight_in_a_refit()
    {
        var data = Weeks.Spending(["Run", "Planned"], [.. Weeks.IntervalCounts.Select(count => count + 1.0)], new double[17]);
        var fit = data.Fit("GoelOkumoto", ClockKind.Linear);
        var curve = fit.Refit(fit.SimulateLike(new Random(1)), WorkMonitor.None, isSimulated: true).Estimate.Curve;
        Assert.Equal([0], Assert.IsType<ClockedModel>(curve).Clock.Activities);
    }

    [Theory]
    [InlineData("GoelOkumoto")]
    [InlineData("Weibull")]
    [InlineData("InflectionSShaped")]
    public void A_clock_of_many_activities_scores_no_less_than_any_part_of_it_and_names_the_best(string name)
    {
        var data = WithActivities(4);
        var (model, fitter) = ((CurveModel)ModelCatalog.Find(name), new Fitter(data, FitOptions.Default, WorkMonitor.None));
        var fit = fitter.Fit(model, ClockKind.Linear);
        var parts =
            from subset in Enumerable.Range(1, 14)
            let activities = Enumerable.Range(0, 4).Where(activity => ((subset >> activity) & 1) == 1).ToArray()
            where activities.Length < 3
            select fitter.Fit(FitProblem.Of(EffortClock.Of(data, ClockKind.Linear, activities).Run(model), null, ReferenceFrame.Of(data), data.Name));
        Assert.All(parts, part => Assert.True(fit.LogLikelihood > part.LogLikelihood - 1e-6));
        Assert.Contains("without", fit.ReducesTo, StringComparison.Ordinal);
    }

    [Fact]
    public void A_summary_of_the_running_totals_has_nearly_their_squared_error()
    {
        var data = Fits.Simulate("Weibull", "a=900 b=0.2 k=1.2", 10);
        var fit = data.Fit("GoelOkumoto");
        double rows = data.FailureCount,
            squares = data.ExactTimes.Select((time, i) => Math.Pow(i + 1 - fit.Process.MeanValue(time), 2)).Sum() * rows / (rows + 1);
        foreach (var (sketch, share) in new[] { (DataSketch.Rough(new(data), FitMethod.LeastSquares), 0.001), (DataSketch.Coarse(new(data), FitMethod.LeastSquares), 0.03) })
        {
            double score = new SquaredError(FitProblem.PinnedAt(fit.Model, fit.Estimate.Coordinates), sketch, WorkMonitor.None).At([]);
            Assert.InRange(sketch.Totals.Count, 10, rows / 3);
            Close.To(squares, rows * (Math.Exp(-2 * score / rows) - 1), share);
        }
    }

    [Fact]
    public void Threads_that_share_a_data_set_find_exactly_what_one_does_alone()
    {
        foreach (var data in new[] { Weeks, Samples.AttSystemT() })
        {
            var alone = ModelCatalog.Defaults.Where(model => model.Suits(data)).ToDictionary(model => model.Name, model => data.Fit(model.Name).LogLikelihood);
            for (int round = 0; round < 10; round++)
            {
                var batch = new FitBatch(data, null, FitOptions.Default, WorkMonitor.None);
                Assert.All(ParallelWork.Map(batch.Count, batch.Run, WorkMonitor.None, threads: 8), fit => Assert.Equal(alone[fit!.Model.Name], fit.LogLikelihood));
            }
        }
    }

    private static FailureHistory WithActivities(int count)
    {
        var random = new Random(3);
        double[][] amounts = [.. Enumerable.Range(0, count).Select(_ => Weeks.IntervalEnds.Select(_ => 1 + (9 * random.NextDouble())).ToArray())];
        amounts[1] = [.. amounts[1].Zip(Weeks.IntervalCounts, (amount, failures) => amount + (2 * failures))];
        return Weeks.Spending([.. amounts.Select((_, i) => $"Activity{i}")], amounts);
    }

    private static void RefitsAgree(Fit fit)
    {
        for (int seed = 0; seed < 25; seed++)
        {
            var data = fit.SimulateLike(new Random(seed));
            Assert.Equal(fit.Refit(data, WorkMonitor.None).Estimate.Score, fit.Refit(data, WorkMonitor.None, isSimulated: true).Estimate.Score, 1e-3);
        }
    }
}
