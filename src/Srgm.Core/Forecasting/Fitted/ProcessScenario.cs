using Srgm.Core.Models;

namespace Srgm.Core.Forecasting;

/// <summary>A model with values, answering exactly as its formulas do.</summary>
/// <param name="unbounded">The values stand for an edge at which the number of faults has no bound.</param>
internal class ProcessScenario(FailureProcess process, bool unbounded) : IScenario
{
    public FailureProcess Process => process;

    /// <summary>One of many scenarios, which must be cheap to ask.</summary>
    public static ProcessScenario Replicate(FailureProcess process, bool unbounded, double endTime) =>
        process.IsPoisson ? new ProcessScenario(process, unbounded) : new GapScenario(process, unbounded, endTime);

    public virtual double Intensity(double time) => process.IntensityAt(time);

    // Adding a sliver to a time would round most of it away.
    public double ExpectedFailures(double from, double length) =>
        length == 0 ? 0
        : double.IsPositiveInfinity(length) ? RemainingFaults(from)
        : length < 1e-8 * from ? length * Intensity(from)
        : Between(from, from + length);

    public virtual double Reliability(double from, double missionTime) =>
        missionTime == 0 ? 1 : process.Reliability(from, missionTime);

    public double RemainingFaults(double time) => unbounded ? double.PositiveInfinity : process.RemainingFaults(time);

    protected virtual double Between(double from, double to) => process.ExpectedFailures(from, to);
}
