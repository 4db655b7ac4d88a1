using Srgm.Core.Data;

namespace Srgm.Core.Models;

/// <summary>
/// A model with values for its parameters, in the data's own unit. <see cref="MeanValue"/> and <see cref="Intensity"/> are
/// its curve. The rest are given the failures seen up to the time in question, which only matters where gaps are modelled.
/// </summary>
internal abstract class FailureProcess
{
    /// <summary>Whether counts in any stretch are Poisson and independent of the past.</summary>
    public abstract bool IsPoisson { get; }

    public abstract double TotalFaults { get; }

    public abstract double MeanValue(double time);

    public abstract double Intensity(double time);

    public abstract double IntensityAt(double time);

    public abstract double RemainingFaults(double time);

    public abstract double ExpectedFailures(double from, double to);

    /// <summary>The chance of no failure in a mission that starts at <paramref name="from"/>.</summary>
    public abstract double Reliability(double from, double missionTime);

    /// <summary>The times of one possible run of failures in (from, to]. From 0, it is a new history.</summary>
    public abstract double[] SimulateFuture(double from, double to, Random random, WorkMonitor? monitor = null);

    /// <summary>
    /// Exact failure times turned into values that are independent and uniform on (0, 1) if this process made them.
    /// </summary>
    public abstract double[] Uniforms(FailureHistory data);

    public virtual double[] MeanValues(double[] times) => Array.ConvertAll(times, MeanValue);

    protected static void CheckSimulationSize(double failures)
    {
        if (!(failures <= FailureHistory.MaxFailures))
        {
            throw new SrgmException(
                "TooManyFailures",
                ErrorKind.LimitExceeded,
                "The simulation would hold more than 10 million failures, which is the limit. Simulate a shorter time."
            );
        }
    }
}
