using MathNet.Numerics.Distributions;
using Srgm.Core.Numerics;

namespace Srgm.Core.Forecasting;

/// <summary>The failures of one step under each scenario.</summary>
internal sealed class SimulatedStep
{
    private readonly NegativeBinomialCount[] counts;
    private readonly (double OfNone, double PerFailure)[] logLikelihoods;
    private readonly Dictionary<int, double[]> likelihoods = [];

    public SimulatedStep(IEnumerable<NegativeBinomialCount> byScenario)
    {
        // A scenario may die out or explode altogether, and its likelihood must stay finite.
        counts = [.. byScenario.Select(count => count with { Mean = count.Mean < 1e7 ? Math.Max(1e-12, count.Mean) : 1e7 })];

        // With one size of bursts for all, the negative binomial's gamma functions cancel between scenarios.
        double size = 1 / Math.Max(1e-6, counts.Average(count => count.Excess));
        logLikelihoods = Array.ConvertAll(
            counts,
            count => (-size * Math.Log(1 + (count.Mean / size)), Math.Log(count.Mean / (count.Mean + size)))
        );
    }

    public int Draw(int scenario, Random random)
    {
        var (mean, excess) = counts[scenario];
        double rate = mean * (excess > 1e-6 ? Gamma.Sample(random, 1 / excess, 1 / excess) : 1);
        return rate > 0 ? Poisson.Sample(random, Math.Min(1e8, rate)) : 0;
    }

    /// <summary>Under each scenario, as a share of the largest.</summary>
    public double[] Likelihoods(int seen)
    {
        if (!likelihoods.TryGetValue(seen, out double[]? shares))
        {
            likelihoods[seen] = shares = new double[counts.Length];
            double largest = double.NegativeInfinity;
            for (int i = 0; i < shares.Length; i++)
            {
                shares[i] = logLikelihoods[i].OfNone + (seen * logLikelihoods[i].PerFailure);
                largest = Math.Max(largest, shares[i]);
            }

            for (int i = 0; i < shares.Length; i++)
            {
                shares[i] = Math.Exp(shares[i] - largest);
            }
        }

        return shares;
    }
}
