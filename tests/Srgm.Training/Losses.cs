using Srgm.Core.Numerics;

namespace Srgm.Training;

/// <summary>One term of the loss near a course: it falls by Pull and bends by Curvature for each unit that Value rises.</summary>
internal sealed record LossTerm(Func<double[], double, double> Value, double Pull, double Curvature);

/// <summary>
/// What the table is learnt for: the backtest's Error and Score on the scale ln(1 + failures), steadied by the likelihood. Each
/// is a function of the expected failures on a few paths and the variance of the bursts.
/// </summary>
internal static class Losses
{
    private const double LikelihoodWeight = 0.4,
        SmoothMedianWeight = 0.4;

    // The pinball losses of these make up Error and Score. Density is about that of ln(1 + failures) there.
    private static readonly (double Probability, double Weight, double Density)[] Quantiles =
        [(0.05, 6, 0.17), (0.5, 1.6, 0.7), (0.95, 6, 0.17)];

    private static readonly double[] Scores = [0, .. Enumerable.Range(-4, 9).Where(step => step != 0).Select(step => 0.7 * step)];
    private static readonly double[] Heights = [.. Scores.Select(score => Math.Exp(-score * score / 2))];
    private static readonly double[] Weights = [.. Heights.Select(height => height / Heights.Sum())];

    /// <summary>For each horizon, the expected failures on each path. The median path is the first.</summary>
    public static double[][] Means(TrackerCourse course, IEnumerable<int> horizons)
    {
        double[][] paths = [.. Scores.Select(course.LogRates)];
        return [.. horizons.Select(days => Array.ConvertAll(paths, path => Mass(path, days)))];
    }

    public static IEnumerable<LossTerm> Near(double[] means, double bursts, int observed)
    {
        // The root rounds off the corner of the absolute error.
        double miss = Math.Log(1 + observed) - LogMedian(means, bursts),
            weight = SmoothMedianWeight / Math.Sqrt((miss * miss) + 0.06);
        yield return new(LogMedian, weight * miss, weight);

        // The outer product of the scores stands in for the information, and a heavy tail keeps bulk imports from ruling.
        double outlier = 0.01 / ((observed + 1.0) * (observed + 2));
        yield return new(
            (all, spread) => Math.Log(outlier + Mix(all, spread, count => Math.Exp(count.LogProbability(observed)))),
            LikelihoodWeight,
            1.3 * LikelihoodWeight
        );

        // A quantile moves against the probability below it, and its pinball loss pulls until that is right.
        foreach (var (probability, share, density) in Quantiles)
        {
            double AtMost(double count) => Mix(means, bursts, part => part.AtMost(count));
            double end = new Paths(AtMost, means[0]).Quantile(probability),
                below = observed == end ? (probability - AtMost(end - 1)) / (AtMost(end) - AtMost(end - 1)) : observed < end ? 1 : 0;
            yield return new(
                (all, spread) => -Mix(all, spread, part => part.AtMost(end)) / density,
                share * (probability - below),
                share * density
            );
        }
    }

    // The median of a count is 0 for a small mean, and about a third below a large one.
    private static double LogMedian(double[] means, double _) =>
        Math.Log(1 + (Math.Pow(means[0], 3) / ((means[0] * means[0]) + (0.35 * (means[0] + 1)))));

    private static double Mix(double[] means, double bursts, Func<NegativeBinomialCount, double> probability)
    {
        double sum = 0;
        for (int i = 0; i < means.Length; i++)
        {
            sum += Weights[i] * probability(new(means[i], bursts));
        }

        return sum;
    }

    private static double Mass(double[] logRates, double days)
    {
        double[] times = TrackerCourse.Days;
        double mass = 0;
        for (int step = 0; step < times.Length - 1 && times[step] < days; step++)
        {
            double width = Math.Min(days, times[step + 1]) - times[step],
                change = (logRates[step + 1] - logRates[step]) * width / (times[step + 1] - times[step]);
            mass += width * Math.Exp(logRates[step]) * (Math.Abs(change) < 1e-5 ? 1 + (change / 2) : (Math.Exp(change) - 1) / change);
        }

        return mass;
    }

    private sealed class Paths(Func<double, double> atMost, double median) : CountDistribution
    {
        public override double AtMost(double count) => atMost(count);

        protected override double Guess(double probability) => median * Math.Pow(12, probability - 0.5);
    }
}
