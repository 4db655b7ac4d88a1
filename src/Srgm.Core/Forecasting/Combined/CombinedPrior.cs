namespace Srgm.Core.Forecasting;

/// <summary>The hypotheses that the combined forecast weighs. Their constants are in units of the history's own length.</summary>
/// <param name="decay">How fast the local hypotheses take the intensity to fall.</param>
/// <param name="drift">The drift of the curves. The local hypotheses have 1, 2, 4 or 8 times as much.</param>
/// <param name="curveShare">The prior weight of the curves, all together.</param>
/// <param name="hedge">The power of their likelihoods by which the local hypotheses divide their weight.</param>
internal sealed class CombinedPrior(double decay, double drift, double curveShare, double hedge)
{
    private const int CurvesInFamily = 144;
    private const double ConstantShare = 0.1;

    private readonly Hypothesis[] hypotheses = [.. Local(decay, drift, 1 - curveShare), .. Curves(drift, curveShare)];

    public static CombinedPrior Default { get; } = new(decay: 0.25, drift: 0.3, curveShare: 0.25, hedge: 0.25);

    /// <summary>What each hypothesis makes of the history, and its share of the forecast.</summary>
    public (FilteredLevel[] Levels, double[] Weights) Weigh(BinnedHistory history)
    {
        var levels = Array.ConvertAll(hypotheses, hypothesis => hypothesis.Filter(history));
        double best = levels.Max(level => level.Score);
        double Weight(FilteredLevel level, double power) => level.Hypothesis.Prior * Math.Exp(power * (level.Score - best));

        // No local hypothesis is true, and hedging between them forecasts better than trusting the best one. Together
        // they keep the weight that Bayes' rule gives them.
        FilteredLevel[] local = [.. levels.Where(level => !level.Hypothesis.IsCurve)];
        double earned = local.Sum(level => Weight(level, 1)),
            total = levels.Sum(level => Weight(level, 1));
        double scale = earned > 0 ? earned / local.Sum(level => Weight(level, hedge)) : 0;
        return (
            levels,
            Array.ConvertAll(levels, level =>
                (level.Hypothesis.IsCurve ? Weight(level, 1) : scale * Weight(level, hedge)) / total
            )
        );
    }

    // Most real projects: a mild decline, bursts, and a level that wanders too much for old failures to say a lot about new ones.
    private static IEnumerable<Hypothesis> Local(double decay, double drift, double share)
    {
        var shape = new GrowthShape.Exponential(decay);
        double[] bursts = [0.2, 0.4, 0.8, 1.6];
        foreach (var (multiple, sevenths) in new[] { (1, 2), (2, 2), (4, 2), (8, 1) })
        {
            foreach (double burst in bursts)
            {
                yield return new(shape, multiple * drift, burst, share * sevenths / 7 / bursts.Length, IsCurve: false);
            }
        }
    }

    // Textbook projects: a constant rate or a growth curve, with parameters spread evenly over wide priors.
    private static IEnumerable<Hypothesis> Curves(double drift, double share)
    {
        Func<double, int, GrowthShape>[] families =
        [
            (u, i) =>
                new GrowthShape.Weibull(spent: -3 * Math.Log(1 - u), k: LogNormal(1.2, 0.4, EvenPoints.Uniform(i, axis: 0))),
            (u, i) => new GrowthShape.LogLogistic(b: LogNormal(1, 1, u), k: LogNormal(1.6, 0.4, EvenPoints.Uniform(i, axis: 0))),
            (u, i) => new GrowthShape.Inflection(b: LogNormal(5, 0.5, u), peak: EvenPoints.Uniform(i, axis: 0)),
        ];

        yield return new(new GrowthShape.Exponential(0), drift, Burst: 0, share * ConstantShare, IsCurve: true);
        double prior = share * (1 - ConstantShare) / (families.Length * CurvesInFamily);
        foreach (var family in families)
        {
            for (int i = 0; i < CurvesInFamily; i++)
            {
                yield return new(family((i + 0.5) / CurvesInFamily, i), drift, Burst: 0, prior, IsCurve: true);
            }
        }
    }

    private static double LogNormal(double median, double sigma, double probability) =>
        median * Math.Exp(sigma * EvenPoints.NormalScore(probability));
}
