using Srgm.Core.Data;

namespace Srgm.Core.Forecasting;

internal enum ReleaseOutcome
{
    AlreadyMet,
    Reachable,
    Unreachable,
}

/// <summary>When to stop testing. No time lies before the end of observation, and one that never comes is infinite.</summary>
/// <param name="Note">Why a value is infinite, if one is.</param>
internal sealed record ReleaseTime(ReleaseOutcome Outcome, Bounded Time, string? Note, double? ExpectedCost = null)
{
    public const string NoFall = "The data gives no ground to expect that the failure rate will ever fall far enough.";
    private const string NoBound = "The data cannot bound the number of faults that remain.";

    /// <summary>The last time to put in words. A day in 2080 would be quoted, and means only that nothing changes.</summary>
    public static double InSightUntil(FailureHistory data) =>
        data.EndTime + (data.Clock.Start is null ? 10 * data.EndTime : data.Clock.LengthOf(TimeSpan.FromDays(5 * 365))!.Value);

    /// <summary>
    /// Each end of the interval is the time at which the other end of the reliability's own interval meets the target.
    /// </summary>
    public static ReleaseTime ForReliability(
        Forecast forecast,
        double reliability,
        double missionTime,
        double confidence,
        WorkMonitor monitor
    )
    {
        double end = forecast.Data.EndTime;
        int Reaching(IReadOnlyList<IScenario> scenarios, double time)
        {
            double mission = forecast.Busiest(time, missionTime);
            return scenarios.Count(scenario => scenario.Reliability(time, mission) >= reliability);
        }

        double FirstWhen(IReadOnlyList<IScenario> scenarios, int enough) =>
            TimeSearch.First(end, time => Reaching(scenarios, time) >= enough, monitor);

        int outside = Bounded.Outside(forecast.Scenarios.Count, confidence);
        double best = FirstWhen([forecast.Estimate], 1),
            earliest = FirstWhen(forecast.Scenarios, outside + 1),
            latest = FirstWhen(forecast.Scenarios, forecast.Scenarios.Count - outside);
        return At(new(best, Math.Min(best, earliest), Math.Max(best, latest)), end, NoFall);
    }

    public static ReleaseTime ForIntensity(Forecast forecast, double intensity, double confidence, WorkMonitor monitor) =>
        For(forecast, (scenario, time) => scenario.Intensity(time) <= intensity, confidence, NoFall, monitor);

    public static ReleaseTime ForRemainingFaults(Forecast forecast, double faults, double confidence, WorkMonitor monitor)
    {
        bool unbounded = double.IsInfinity(forecast.RemainingFaults(forecast.Data.EndTime, confidence).Value);
        return For(
            forecast,
            (scenario, time) => scenario.RemainingFaults(time) <= faults,
            confidence,
            unbounded ? NoBound : NoFall,
            monitor
        );
    }

    public static ReleaseTime At(Bounded time, double endTime, string whyNever) =>
        double.IsInfinity(time.Value)
            ? new(ReleaseOutcome.Unreachable, time, whyNever)
            : new(
                time.Value > endTime ? ReleaseOutcome.Reachable : ReleaseOutcome.AlreadyMet,
                time,
                double.IsInfinity(time.Upper) ? "At this confidence the data cannot rule out that the time never comes." : null
            );

    private static ReleaseTime For(
        Forecast forecast,
        Func<IScenario, double, bool> meets,
        double confidence,
        string whyNever,
        WorkMonitor monitor
    )
    {
        double end = forecast.Data.EndTime;
        return At(
            forecast.Bound(scenario => TimeSearch.First(end, time => meets(scenario, time), monitor), confidence),
            end,
            whyNever
        );
    }
}
