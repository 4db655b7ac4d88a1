using Srgm.Core.Data;
using Srgm.Core.Estimation;
using Srgm.Core.Models;
using Srgm.Core.Tests.Models;

namespace Srgm.Core.Tests.Estimation;

public class EstimatorPropertyTests
{
    // Containment at an ordinary value, such as k = 1. The limits come from the models themselves.
    private static readonly (string Larger, string Smaller)[] Nested =
    [
        ("Weibull", "GoelOkumoto"), ("Gamma", "GoelOkumoto"), ("Gamma", "DelayedSShaped"), ("Frechet", "InverseExponential"),
        ("Frechet", "InverseRayleigh"), ("InflectionSShaped", "HalfLogistic"), ("PowerLaw", "ConstantRate"), ("LogLinear", "GoelOkumoto"),
        ("PhamZhang", "DelayedSShaped"), ("LearningEffect", "InflectionSShaped"), ("InflectionSShaped", "LearningEffect"),
        .. ModelCatalog.All.SelectMany(model => model.Limits.Select(limit => (model.Name, limit)))
            .Where(pair => pair.limit.Holding is null).Select(pair => (pair.Name, pair.limit.Model)),
    ];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 72)];

    public static TheoryData<string> Names => Textbook.Names;

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Any_data_gives_numbers_or_a_refusal_and_no_model_scores_below_one_that_it_contains(int seed)
    {
        var data = Awkward(seed);
        var fits = Check(data, FitMethod.MaximumLikelihood);
        Assert.All(Nested.Where(pair => fits.ContainsKey(pair.Larger) && fits.ContainsKey(pair.Smaller)), pair =>
            Assert.True(fits[pair.Larger].LogLikelihood > fits[pair.Smaller].LogLikelihood - 1e-4, $"{pair}"));

        if (data.FailureCount < 40)
        {
            Assert.All(Check(data, FitMethod.LeastSquares).Values.Where(fit => fits.ContainsKey(fit.Model.Name) && fit.Model.Parameters.Count < 4), fit =>
                Assert.True(!(fit.Mse > fits[fit.Model.Name].Mse + 1e-4), fit.Model.Name));
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_large_sample_recovers_its_parameters(string model)
    {
        // Kim's likelihood has a term, m(0), that no process can produce, so its maximum is not consistent.
        var truth = Fits.Values(model switch
        {
            "ExponentialExponentialLearning" => "",
            "JelinskiMoranda" => "n0=40000 phi=0.3",
            "Geometric" => "d=20000 k=0.99995",
            "LittlewoodVerrall" => "alpha=3 beta0=0.0002 beta1=0.00000003",
            _ => Textbook.Models[model].Values,
        });
        foreach (var parameter in ModelCatalog.Find(model).Parameters.Where(p => p.IsScale && truth.ContainsKey(p.Name) && ModelCatalog.Find(model) is PoissonModel))
        {
            truth[parameter.Name] *= 1000;
        }

        if (truth.Count == 0)
        {
            Assert.NotNull(ModelCatalog.Find(model).Caveat);
            return;
        }

        var data = Simulation.Of(ModelCatalog.Find(model), truth, 10).Run(1, 0, WorkMonitor.None);
        var fit = data.Fit(model);
        double gain = fit.LogLikelihood - GivenFit.Create(data, fit.Model, truth).LogLikelihood;
        Assert.Equal(FitStatus.Converged, fit.Status);
        Assert.InRange(gain, 0, 10);
        Assert.All(truth, pair => Close.To(pair.Value, fit.Value(pair.Key), model == "PhamDependent" ? 0.5 : 0.15, pair.Key));
    }

    // A model that contains the truth peaks very near that edge, in a valley that narrows as the data grows.
    [Theory]
    [InlineData("ConstantRate", "a=200000", false)]
    [InlineData("GoelOkumoto", "a=220000 b=2.4", false)]
    [InlineData("ConstantRate", "a=1000000", true)]
    [InlineData("GoelOkumoto", "a=1100000 b=2.4", true)]
    public void A_large_sample_of_a_simple_model_is_fitted_by_every_model_that_contains_it(string model, string values, bool counted)
    {
        var data = Fits.Simulate(model, values, end: 1);
        data = counted ? Fits.Counts([.. data.ExactTimes.CountBy(time => (int)(100 * time)).Select(bin => bin.Value)]) : data;
        var fitter = new Fitter(data, FitOptions.Default, WorkMonitor.None);
        var simple = fitter.Fit(ModelCatalog.Find(model));
        Assert.Equal(GivenFit.Create(data, simple.Model, simple.Model.Parameters.ToDictionary(p => p.Name, p => simple.Value(p.Name))).LogLikelihood,
            simple.LogLikelihood, 1e-6);

        // Twice the gain is at most chi-squared, with as many degrees as there are further parameters.
        string[] larger = ["Weibull", "Gamma", "Pareto", "TruncatedNormal", "TruncatedGumbel", "GeneralizedSShaped", "PhamExponential", "PhamZhang"];
        Assert.All(larger, name => Assert.InRange(fitter.Fit(ModelCatalog.Find(name)).LogLikelihood - simple.LogLikelihood, -1e-3, 10));
    }

    private static Dictionary<string, Fit> Check(FailureHistory data, FitMethod method)
    {
        var fitter = new Fitter(data, new(method), WorkMonitor.None);
        Dictionary<string, Fit> fits = [];
        foreach (var model in ModelCatalog.All)
        {
            try
            {
                var fit = fits[model.Name] = fitter.Fit(model);
                double end = data.EndTime;
                double[] numbers =
                [
                    fit.Aic, fit.Mse ?? 0, fit.RSquared ?? 0, fit.TotalFaults, fit.RemainingFaults, fit.Process.IntensityAt(end), fit.Process.Intensity(0),
                    fit.Process.MeanValue(100 * end), fit.Process.Reliability(end, end / 10), .. fit.Estimate.Values,
                ];
                Assert.False(numbers.Any(double.IsNaN), $"{model} by {method}: {string.Join(' ', numbers)}");
                Assert.True(fit.Status == FitStatus.Converged || FitNote.For(fit) is not null);
            }
            catch (SrgmException refusal)
            {
                Assert.True(refusal.Id != "NoOptimum" || model.Name == "ExponentialExponentialLearning", refusal.Message);
            }
        }

        return fits;
    }

    // 3 to 5,000 failures with growth, without, or in clusters; as times, tied times from 0, counts or both; with or without a quiet tail.
    private static FailureHistory Awkward(int seed)
    {
        var random = new Random(seed);
        double power = Math.Exp((2 * random.NextDouble()) - 1);
        int size = seed % 24 == 23 ? 5000 : (int)(3 * Math.Pow(100, Math.Pow(random.NextDouble(), 2)));
        double[] times = [.. Enumerable.Range(0, size).Select(_ => random.NextDouble()).Select(u => (seed % 3) switch
        {
            0 => Math.Pow(-Math.Log(u), power),
            1 => Math.Pow(u, power),
            _ => (3 * random.Next(1, 3)) + (u * random.NextDouble()),
        }).Order()];
        double end = times[^1] * new[] { 1, 1, 1.2, 30 }[random.Next(4)], step = end / random.Next(6, 60);
        double[] ends = [.. Enumerable.Range(1, (int)(end / step) + 1).Select(i => i * step)];
        int[] Count(IEnumerable<double> counted) => [.. ends.Select((_, i) => counted.Count(time => (int)(time / step) == i))];
        return (seed / 3 % 4) switch
        {
            0 => FailureHistory.FromTimes("times", times, end),
            1 => FailureHistory.FromTimes("ties", [0, .. times.Skip(1).Select(time => Math.Floor(time / times[^1] * 20))], 20 * end / times[^1] * 1.001),
            2 => FailureHistory.FromCounts("counts", ends, Count(times)),
            _ => FailureHistory.Create("mixed", [.. times.Where((_, i) => i % 2 == 0)], ends, Count(times.Where((_, i) => i % 2 == 1))),
        };
    }
}
