using Srgm.Core.Data;
using Srgm.Core.Estimation;
using Srgm.Core.Models;
using Srgm.Core.Numerics;

namespace Srgm.Core.Tests.Estimation;

/// <summary>The exact derivatives of each score, against differences of the score itself.</summary>
public class DerivativeTests
{
    private static readonly FailureHistory[] Layouts =
    [
        FailureHistory.FromTimes("times", [0.5, 1, 1, 2.5, 3, 4.2, 7], 10),
        Fits.Counts(9, 12, 0, 8, 3, 0, 2, 1),
        FailureHistory.Create("mixed", [0.5, 2.5, 9], [2, 3, 7], [3, 1, 2], 10),
    ];

    public static TheoryData<string> Names => [.. ModelCatalog.Names];

    public static TheoryData<string> Bounded => [.. ModelCatalog.All.OfType<PoissonModel>().Where(model => model.FiniteFaults).Select(model => model.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void They_agree_for_each_method_and_kind_of_data_with_the_scale_free_or_held(string name)
    {
        var (model, random) = (ModelCatalog.Find(name), new Random(5));
        foreach (var data in Layouts.Where(model.Suits))
        {
            string scale = $"{model.Parameters[model.ScaleIndex].Name}=20";
            FitMethod[] methods = model is PoissonModel ? [FitMethod.MaximumLikelihood, FitMethod.LeastSquares] : [FitMethod.MaximumLikelihood];
            foreach (var (method, held) in methods.SelectMany(method => new[] { (method, ""), (method, scale) }))
            {
                var problem = FitProblem.Of(model, Fits.Values(held), ReferenceFrame.Of(data), data.Name);
                Check(Objective.For(problem, new(data), method, WorkMonitor.None), random, trials: 6);
            }
        }
    }

    // Each held value has a unit that the clock's length changes: a rate, a time, its logarithm, and a power of it in the scale.
    [Theory]
    [InlineData("GoelOkumoto", "")]
    [InlineData("Weibull", "b=0.1")]
    [InlineData("TruncatedNormal", "mu=3")]
    [InlineData("LogNormal", "mu=1")]
    [InlineData("PowerLaw", "a=4")]
    [InlineData("Gamma", "Review=0.2")]
    [InlineData("PhamZhang", "")]
    public void They_agree_on_each_clock(string name, string held)
    {
        var random = new Random(7);
        double[][] amounts = [.. Enumerable.Range(0, 3).Select(_ => Enumerable.Range(0, 10).Select(_ => 2 * random.NextDouble()).ToArray())];
        foreach (var data in Layouts.Select(data => data.Spending(["Run", "Review", "Fuzz"], amounts)))
        {
            foreach (var clock in new[] { ClockKind.Effort, ClockKind.Linear, ClockKind.Exponential })
            {
                var problem = FitProblem.Of(new DataClocks(data, null).Put(ModelCatalog.Find(name), clock), Fits.Values(held), ReferenceFrame.Of(data), data.Name);
                Check(new Likelihood(problem, new(data), WorkMonitor.None), random, trials: 2);
                Check(new SquaredError(problem, new(data), WorkMonitor.None), random, trials: 2);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Bounded))]
    public void They_agree_where_the_total_or_the_remaining_faults_are_held(string name)
    {
        var (model, random) = (ModelCatalog.Find(name), new Random(8));
        foreach (var (data, time) in new[] { (Layouts[0], 0), (Layouts[2], 1) })
        {
            var problem = FitProblem.Of(model, null, ReferenceFrame.Of(data), data.Name) with { Anchor = (time, Math.Log(12)) };
            var objective = new Likelihood(problem, new(data), WorkMonitor.None);
            Check(objective, random, trials: 3);

            objective.At(new double[objective.Axes.Length]);
            Close.To(12, model.CreateProcess(objective.Coordinates, data).ExpectedFailures(time * data.EndTime, 1e100), 1e-9);
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_batch_of_positions_scores_as_each_does_alone(string name)
    {
        var (model, random) = (ModelCatalog.Find(name), new Random(6));
        foreach (var data in Layouts.Where(model.Suits))
        {
            var objective = new Likelihood(FitProblem.Of(model, null, ReferenceFrame.Of(data), data.Name), new(data), WorkMonitor.None);
            double[][] positions = [.. Enumerable.Range(0, Formula.Batch + 5).Select(_ => objective.Axes.Select(_ => (3 * random.NextDouble()) - 1).ToArray())];
            double[] scores = objective.AtEach([.. positions.SelectMany(position => position)], positions.Length);
            Assert.All(positions.Zip(scores), pair => Close.To(objective.At(pair.First), pair.Second, 1e-11));
        }
    }

    // At 0 several curves change from one form to another: b = alpha, beta = 1, k = 1, no growth.
    private static void Check(Objective objective, Random random, int trials)
    {
        for (int trial = 0; trial < trials && objective.Axes.Length > 0; trial++)
        {
            Check(objective, [.. objective.Axes.Select(_ => trial * 0.7 * (random.NextDouble() - 0.5))]);
        }
    }

    private static void Check(Objective objective, double[] position)
    {
        int size = position.Length;
        double[] exact = Exact(objective, position);
        for (int i = 0; i < size; i++)
        {
            const double Step = 1e-5;
            double[] up = [.. position], down = [.. position];
            (up[i], down[i]) = (up[i] + Step, down[i] - Step);
            void Agree(double above, double below, double actual) =>
                Assert.Equal((above - below) / (2 * Step), actual, 1e-6 * (10 + exact.Max(Math.Abs)));

            Agree(objective.At(up), objective.At(down), exact[i]);
            for (int j = 0; j <= i; j++)
            {
                Agree(Exact(objective, up)[j], Exact(objective, down)[j], exact[Derivatives.PlaceOf(i, j, size)]);
            }
        }
    }

    private static double[] Exact(Objective objective, double[] position)
    {
        double[] results = new double[Derivatives.CountFor(position.Length) + 1];
        Close.To(objective.At(position), objective.Differentiate(position, results), 1e-11);
        Assert.All(results, result => Assert.True(double.IsFinite(result)));
        return results;
    }
}
