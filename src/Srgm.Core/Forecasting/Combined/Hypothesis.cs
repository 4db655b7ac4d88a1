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

    private const double BurstDuration = 1.0 / 32;

    public Bursts Bursts => new(Burst * Burst, BurstDuration);

    /// <summary>The squared coefficient of variation that bursts add to a bin.</summary>
    public double BurstVariance(double length) => Burst * Burst * BurstDuration / length;

    /// <summary>
    /// Runs a gamma filter for the level along the bins. Each bin is predicted from those before it, which scores the
    /// hypothesis, and then updates the level.
    /// </summary>
    public FilteredHypothesis Filter(BinnedHistory history)
    {
        var (edges, counts, _) = history;
        double mass = Shape.Mass(0, edges[1]),
            seen = counts[0] + PriorFailures;
        var level = new DriftingRate(seen / mass, (1 / seen) + BurstVariance(edges[1]));
        var jumping = IsCurve ? null : new JumpingLevel(level);

        // The first bin only sets the level. Its prior is on the failures of the whole history, whatever share that bin has.
        double logLikelihood = PriorFailures * Math.Log(Shape.Mass(0, 1) / mass);
        for (int bin = 1; bin < counts.Length; bin++)
        {
            double width = edges[bin + 1] - edges[bin],
                drift = Drift * Drift * width,
                bursts = BurstVariance(width);
            mass = Shape.Mass(edges[bin], width);
            if (jumping is not null)
            {
                logLikelihood += jumping.Learn(counts[bin], mass, drift, bursts, binsInBurst: BurstDuration / width);
                continue;
            }

            level = level.Drifted(drift);
            logLikelihood += level.Predict(mass, bursts).LogProbability(counts[bin]);
            level = level.Learn(counts[bin], mass, bursts);
        }

        return new(this, jumping?.Branches ?? [new(level, 1)], logLikelihood);
    }
}

/// <summary>A hypothesis with its level at the end of observation, and the prequential log-likelihood that led to it.</summary>
internal sealed record FilteredHypothesis(Hypothesis Hypothesis, IReadOnlyList<LevelBranch> Branches, double LogLikelihood)
{
    /// <summary>At the level's mean.</summary>
    public double Intensity(double time) => Branches.Sum(one => one.Weight * one.Level.Mean) * Hypothesis.Shape.Intensity(time);
}
