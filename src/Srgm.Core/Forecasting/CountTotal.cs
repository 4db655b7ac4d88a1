using MathNet.Numerics.Distributions;

namespace Srgm.Core.Forecasting;

/// <summary>
/// The sum of the failures of several parts of one product. They share testers, users and releases, so their counts are not
/// independent: each is drawn at a normal score that is partly its own and partly common to all (a Gaussian copula).
/// </summary>
internal static class CountTotal
{
    private const int Draws = 4000,
        Levels = 50;

    // Chosen so that the 90% intervals hold on real trackers split by component: see "Many data sets" in the manual.
    private const double Correlation = 0.15;

    /// <summary>The median and its prediction interval.</summary>
    public static Bounded Of(IReadOnlyList<CountDistribution> parts, double confidence, int seed)
    {
        var random = RandomStream.For(seed, 0);
        double[] totals = new double[Draws];
        foreach (var part in parts)
        {
            double[] quantiles = [.. Enumerable.Range(0, Levels).Select(level => part.Quantile((level + 0.5) / Levels))];
            for (int draw = 0; draw < Draws; draw++)
            {
                double score =
                    (Math.Sqrt(Correlation) * EvenPoints.NormalScore((draw + 0.5) / Draws))
                    + (Math.Sqrt(1 - Correlation) * Normal.Sample(random, 0, 1));
                totals[draw] += quantiles[Math.Min(Levels - 1, (int)(Levels * Normal.CDF(0, 1, score)))];
            }
        }

        Array.Sort(totals);
        return Bounded.OfSorted(totals, confidence);
    }
}
