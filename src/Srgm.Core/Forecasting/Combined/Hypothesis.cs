using Srgm.Core.Numerics;

namespace Srgm.Core.Forecasting;

/// <summary>One account of the failures: intensity = a drifting level × a shape × short bursts.</summary>
/// <param name="Drift">The standard deviation of the change in ln level over the length of the history.</param>
/// <param name="Burst">The coefficient of variation of the bursts over a thirty-second of the history.</param>
/// <param name="IsCurve">Whether the shape is a growth curve, to be followed however far the forecast goes.</param>
internal sealed record Hypothesis(GrowthShape Shape, double Drift, double Burst, double Prior, bool IsCurve)
{
    /// <summary>Jeffreys' prior for a Poisson rate: half a failure, so that data with none still has a forecast.</summary>
    public const double PriorFailures = 0.5;

    // A gamma's tail is light, so a count far beyond every prediction, as from a bulk import, would hand all the weight to
    // whichever curve happened to miss it least. A small chance of a shock gives such a bin to the local hypotheses.
    private const double ShockShare = 0.001;

    // Nor could drift lift a level that a long silence has worn down. So this share of surges are jumps to the bin's own rate.
    private const double JumpShare = 0.9;

    // A surge is a bin with more than this many times the failures that the level expects in it, or in one burst's duration.
    private const double SurgeFactor = 10;

    private const double BurstDuration = 1.0 / 32;

    public Bursts Bursts => new(Burst * Burst, BurstDuration);

    /// <summary>The squared coefficient of variation that bursts add to a bin.</summary>
    public double BurstVariance(double length) => Burst * Burst * BurstDuration / length;

    /// <summary>
    /// Runs a gamma filter for the level along the bins. Each bin is predicted from those before it, which scores the
    /// hypothesis, and then updates the level, with less weight the more of it may be a burst.
    /// </summary>
    public FilteredHypothesis Filter(BinnedHistory history)
    {
        var (edges, counts, _) = history;
        double mass = Shape.Mass(0, edges[1]),
            seen = counts[0] + PriorFailures;
        var level = new DriftingRate(seen / mass, (1 / seen) + BurstVariance(edges[1]));

        // The first bin only sets the level. Its prior is on the failures of the whole history, whatever share that bin has.
        double score = PriorFailures * Math.Log(Shape.Mass(0, 1) / mass);
        for (int bin = 1; bin < counts.Length; bin++)
        {
            double width = edges[bin + 1] - edges[bin],
                bursts = BurstVariance(width);
            mass = Shape.Mass(edges[bin], width);
            level = level.Drifted(Drift * Drift * width);
            var predicted = level.Predict(mass, bursts);
            level = level.Learn(counts[bin], mass, bursts);
            if (IsCurve)
            {
                score += predicted.LogProbability(counts[bin]);
                continue;
            }

            double shock = ShockShare * DriftingRate.HeavyTail(predicted.Mean, counts[bin]),
                probability = ((1 - ShockShare) * Math.Exp(predicted.LogProbability(counts[bin]))) + shock;
            score += Math.Log(probability);

            // Any bin may hold one failure by chance.
            double excess = Math.Max(0, counts[bin] - 1),
                surge = 1 - (SurgeFactor * predicted.Mean * Math.Max(1, BurstDuration / width) / excess);
            if (surge > 0)
            {
                level = level.Or(new(excess / mass, 1 / excess), JumpShare * surge * shock / probability);
            }
        }

        return new(this, level, score);
    }
}

/// <summary>A hypothesis with its level at the end of observation, and the prequential log-likelihood that led to it.</summary>
internal sealed record FilteredHypothesis(Hypothesis Hypothesis, DriftingRate Level, double LogLikelihood)
{
    /// <summary>At the level's mean.</summary>
    public double Intensity(double time) => Level.Mean * Hypothesis.Shape.Intensity(time);
}
