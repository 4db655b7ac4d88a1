using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;
using Srgm.Core.Data;
using Srgm.Core.Estimation;
using Srgm.Core.Models;

namespace Srgm.Core.Tests.Estimation;

/// <summary>The estimator against a search that shares nothing with it but the likelihood: Nelder-Mead from random starts.</summary>
public class MultistartTests
{
    // With seed 603, PhamExponential has a peak that no local maximum of the start grid leads to.
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 10), 603];

    // GeneralizedSShaped is left out: any search would end on its ridge, which is higher and yet no estimate.
    [Theory]
    [MemberData(nameof(Seeds))]
    public void Random_starts_find_nothing_higher_on_counts_that_come_in_waves(int seed)
    {
        var data = Waves(seed);
        var fitter = new Fitter(data, FitOptions.Default, WorkMonitor.None);
        Assert.All(ModelCatalog.Defaults.Where(model => model.Suits(data) && model is not (ConstantRate or GeneralizedSShaped)), model =>
            Assert.InRange(Highest((PoissonModel)model, new(data)) - fitter.Fit(model).Estimate.Score, double.NegativeInfinity, 0.001));
    }

    private static FailureHistory Waves(int seed)
    {
        var random = new Random(seed);
        double level = Math.Log(1 + (5 * random.NextDouble()));
        return Fits.Counts([.. Enumerable.Range(0, random.Next(12, 40)).Select(_ => Poisson.Sample(random, Math.Exp(level += Normal.Sample(random, -0.02, 0.3))))]);
    }

    private static double Highest(PoissonModel model, ScaledHistory data)
    {
        const double Box = 12;
        double highest = double.NegativeInfinity, n = data.Frame.FailureCount;
        double Loss(Vector<double> shape)
        {
            double[] x = [0, .. shape];
            double logExposure = model.LogExposure(x, data.Frame), logScale = Math.Log(n) - logExposure;
            double score = Likelihood.Of(model, [.. x.Select((at, i) => model.Parameters[i].IsScale ? at + logScale : at)], data);
            bool counts = shape.AbsoluteMaximum() < Box && Math.Abs(logExposure) < 1e5 && double.IsFinite(score);
            highest = counts ? Math.Max(highest, score) : highest;
            return counts ? -score : 1e100;
        }

        var random = new Random(1);
        int size = model.Parameters.Count - 1;
        for (int start = 0; start < 3 * size * size; start++)
        {
            try
            {
                var first = Vector<double>.Build.Dense(size, _ => (8 * random.NextDouble()) - 3);
                NelderMeadSimplex.Minimum(ObjectiveFunction.Value(Loss), first, Vector<double>.Build.Dense(size, 0.5), 1e-9, 150 * size);
            }
            catch (MaximumIterationsException)
            {
                // The highest point seen is kept all the same.
            }
        }

        return highest;
    }
}
