using Srgm.Core.Data;

namespace Srgm.Core.Forecasting;

/// <summary>Whether a limit on failures, or a reliability, holds from the end of observation with the stated probability.</summary>
internal sealed record ForecastVerdict(bool Ready, double Probability, string Reason)
{
    /// <summary>Why the answer is no although the probability is high enough; otherwise null.</summary>
    public string? LookBackObjection { get; init; }

    /// <summary>Null if the target only counts open bugs.</summary>
    public static ForecastVerdict? Of(Forecast forecast, ReleaseTarget target) =>
        target switch
        {
            { Failures: var (horizon, limit) } => ForFailures(forecast, horizon, limit, target.Confidence),
            { Mission: var (reliability, time) } => ForReliability(forecast, reliability, time, target.Confidence),
            _ => null,
        };

    public static ForecastVerdict ForFailures(Forecast forecast, double horizon, int maxFailures, double confidence)
    {
        VerdictPreconditions.Check(forecast, horizon, "Horizon");
        var data = forecast.Data;
        var verdict = Compare(
            forecast.Distribution(data.EndTime, horizon).AtMost(maxFailures),
            confidence,
            new ReleaseTarget(confidence) { Failures = (horizon, maxFailures) }.Describe(data.Clock)
        );
        double recent = Math.Round(LookBack.FailuresAfter(data, data.EndTime - horizon));
        if (!verdict.Ready || !LookBack.AppliesTo(forecast) || recent <= maxFailures)
        {
            return verdict;
        }

        string objection =
            $"But the last {data.Clock.DescribeLength(Math.Min(horizon, data.EndTime))} had "
            + $"{Wording.Count((long)recent, "failure")}, and the gate waits until the limit has been kept once.";
        return new(false, verdict.Probability, $"{verdict.Reason} {objection}") { LookBackObjection = objection };
    }

    /// <summary>The probability is the share of the scenarios in which the mission's reliability reaches the target.</summary>
    public static ForecastVerdict ForReliability(Forecast forecast, double reliability, double missionTime, double confidence)
    {
        VerdictPreconditions.Check(forecast, missionTime, "MissionTime");
        int reaching = forecast.Scenarios.Count(scenario =>
            scenario.Reliability(forecast.Data.EndTime, missionTime) >= reliability
        );
        return Compare(
            (double)reaching / forecast.Scenarios.Count,
            confidence,
            new ReleaseTarget(confidence) { Mission = (reliability, missionTime) }.Describe(forecast.Data.Clock)
        );
    }

    private static ForecastVerdict Compare(double probability, double confidence, string criterion)
    {
        // A near miss must not read as the probability that was asked for.
        bool ready = probability >= confidence;
        string shown = Wording.Number(probability, Math.Abs(probability - confidence) < 1e-4 ? 10 : 4);
        return new(
            ready,
            probability,
            $"The probability of {criterion} is {shown}, {(ready ? "which meets" : "below")} the "
                + $"{Wording.Number(confidence)} required."
        );
    }
}
