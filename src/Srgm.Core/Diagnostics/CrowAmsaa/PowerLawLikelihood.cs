using MathNet.Numerics;
using Srgm.Core.Data;
using Srgm.Core.Numerics;

namespace Srgm.Core.Diagnostics;

/// <summary>
/// The likelihood of systems that share one power law, with λ at its best for each β. The general estimator takes one history
/// at a time, and this is a concave function of one variable. Ages are shares of the greatest age, so no power overflows.
/// </summary>
internal sealed class PowerLawLikelihood
{
    private const double LeastBeta = 1e-9,
        GreatestBeta = 1e30;

    private readonly WorkMonitor monitor;
    private readonly double endTime;
    private readonly double[] logEnds;
    private readonly int exactCount;

    // Σ ln t over all failures, with each counted one at the end of its interval.
    private readonly double logTimes;

    // The counts of the intervals that start after 0, each with ln(end/start).
    private readonly List<(int Count, double LogRatio)> intervals = [];

    public PowerLawLikelihood(IReadOnlyList<FailureHistory> systems, WorkMonitor monitor)
    {
        (this.monitor, endTime) = (monitor, systems.Max(one => one.EndTime));
        logEnds = [.. systems.Select(one => LogAge(one.EndTime))];
        foreach (var system in systems)
        {
            FailureCount += system.FailureCount;
            exactCount += system.ExactTimes.Length;
            logTimes += system.ExactTimes.Sum(LogAge);
            var (ends, counts) = (system.IntervalEnds, system.IntervalCounts);
            for (int i = 0; i < ends.Length; i++)
            {
                logTimes += counts[i] * LogAge(ends[i]);
                if (i > 0 && counts[i] > 0)
                {
                    intervals.Add((counts[i], Math.Log(ends[i] / ends[i - 1])));
                }
            }
        }
    }

    public int FailureCount { get; }

    public bool AllFailuresAtEnd => logTimes == 0;

    /// <summary>Σ T^β over the systems: the failures that they expect together, as a multiple of the oldest one's.</summary>
    public double Exposure(double beta) => logEnds.Sum(logEnd => Math.Exp(beta * logEnd));

    /// <summary>The β of greatest likelihood; null when that is 0 or infinite.</summary>
    public double? FindBeta() =>
        AllFailuresAtEnd || Score(LeastBeta) <= 0 ? null : PositiveRoot.Find(beta => Score(beta) / beta, LeastBeta, GreatestBeta);

    /// <summary>Where ln L has fallen by <paramref name="drop"/> from its peak at <paramref name="best"/>.</summary>
    public (double Lower, double Upper) BetaBounds(double best, double drop) => Crossings(LogLikelihood, best, drop);

    /// <summary>
    /// The same for the present MTBF. The best point for each MTBF lies on one path, which β traces: setting the derivative
    /// at a fixed MTBF to 0 gives the expected number of failures there outright, so no search is nested in another.
    /// </summary>
    public (double Lower, double Upper) MtbfBounds(double best, double drop)
    {
        int n = FailureCount;
        double Expected(double beta) => Math.Max(1e-300, n - (Score(beta) / (1 - (beta * MeanLogEnd(beta)))));
        double MtbfAt(double beta) => endTime * Exposure(beta) / (beta * Expected(beta));
        double OnPath(double beta)
        {
            double expected = Expected(beta);
            return LogLikelihood(beta) + (n * Math.Log(expected / n)) - (expected - n);
        }

        var (low, high) = Crossings(OnPath, best, drop);
        return (MtbfAt(high), low > 0 ? MtbfAt(low) : double.PositiveInfinity);
    }

    /// <summary>The likelihood-ratio test of β = 1.</summary>
    public double TrendPValue(double best) =>
        SpecialFunctions.Erfc(Math.Sqrt(Math.Max(0, LogLikelihood(best) - LogLikelihood(1))));

    private static (double Lower, double Upper) Crossings(Func<double, double> logLikelihood, double best, double drop)
    {
        double level = logLikelihood(best) - drop;
        double Excess(double beta) => logLikelihood(beta) - level;
        return (
            Excess(LeastBeta) > 0 ? 0 : PositiveRoot.Find(Excess, best, LeastBeta),
            PositiveRoot.Find(Excess, best, GreatestBeta)
        );
    }

    // Without the terms that β does not move.
    private double LogLikelihood(double beta)
    {
        monitor.Check();
        return (exactCount * Math.Log(beta))
            + (beta * logTimes)
            + intervals.Sum(one => one.Count * Math.Log(-NearZero.Expm1(-beta * one.LogRatio)))
            - (FailureCount * Math.Log(Exposure(beta)));
    }

    // The derivative of ln L by ln β.
    private double Score(double beta)
    {
        monitor.Check();
        return exactCount
            + (beta * logTimes)
            + intervals.Sum(one => one.Count * beta * one.LogRatio / NearZero.Expm1(beta * one.LogRatio))
            - (FailureCount * beta * MeanLogEnd(beta));
    }

    private double MeanLogEnd(double beta) => logEnds.Sum(logEnd => logEnd * Math.Exp(beta * logEnd)) / Exposure(beta);

    private double LogAge(double time) => Math.Log(time) - Math.Log(endTime);
}
