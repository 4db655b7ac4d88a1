using Srgm.Core.Data;
using Srgm.Core.Numerics;

namespace Srgm.Core.Forecasting;

/// <summary>A scenario that runs on a clock, seen in the data's own time. The two agree at the end of observation.</summary>
internal sealed record ClockScenario(IBurstyScenario OnClock, TimeMap Clock, double EndTime) : IBurstyScenario
{
    // The present intensity is that at the pace of testing that goes on. The last period alone may have been a Sunday.
    public double Intensity(double time) =>
        OnClock.Intensity(Reading(time)) * (time <= EndTime ? Clock.LastRate : Clock.RateAt(time));

    public double ExpectedFailures(double from, double length) =>
        OnClock.ExpectedFailures(Reading(from), Clock.Across(from, length));

    public double Reliability(double from, double missionTime) =>
        OnClock.Reliability(Reading(from), Clock.Across(from, missionTime));

    public double RemainingFaults(double time) => OnClock.RemainingFaults(Reading(time));

    public NegativeBinomialCount Count(double from, double length) => OnClock.Count(Reading(from), Clock.Across(from, length));

    private double Reading(double time) => time <= EndTime ? EndTime : Math.Max(EndTime, Clock.At(time));
}
