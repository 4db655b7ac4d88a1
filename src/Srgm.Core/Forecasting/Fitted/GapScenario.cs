using Srgm.Core.Models;

namespace Srgm.Core.Forecasting;

/// <summary>
/// A replicate of a gap model. Its exact future takes thousands of simulated paths, too many for each of hundreds of
/// replicates, so the present gap, which is known exactly, is slowed down as the model's curve says that the failures slow.
/// </summary>
internal sealed class GapScenario(FailureProcess process, bool unbounded, double endTime) : ProcessScenario(process, unbounded)
{
    public override double Intensity(double time) => Process.IntensityAt(Math.Min(time, endTime)) * Pace(time);

    public override double Reliability(double from, double missionTime) =>
        base.Reliability(Math.Min(from, endTime), missionTime * Pace(from));

    protected override double Between(double from, double to) =>
        Pace(from) > 0 ? (Process.MeanValue(to) - Process.MeanValue(from)) * Intensity(from) / Process.Intensity(from) : 0;

    private double Pace(double time) =>
        Process.Intensity(Math.Max(time, endTime)) is > 0 and var then ? then / Process.Intensity(endTime) : 0;
}
