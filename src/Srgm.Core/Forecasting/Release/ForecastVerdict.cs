namespace Srgm.Core.Forecasting;

/// <summary>Why the answer is no although the probability is high enough, in a few words and as a sentence.</summary>
internal sealed record Objection(string Brief, string Sentence);

/// <summary>Whether a limit on failures, or a reliability, holds from the end of observation at the confidence asked.</summary>
internal sealed record ForecastVerdict(bool Ready, double Probability, string Reason, Objection? Objection = null)
{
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
        var verdict = Judge(
            forecast,
            new(confidence) { Failures = (horizon, maxFailures) },
            length => forecast.Distribution(forecast.Data.EndTime, length).AtMost(maxFailures)
        );
        var objection = verdict.Ready ? LookBack.Objection(forecast, horizon, maxFailures) : null;
        return objection is null ? verdict : verdict.With(objection);
    }

    /// <summary>The probability is the share of the scenarios in which the mission's reliability reaches the target.</summary>
    public static ForecastVerdict ForReliability(Forecast forecast, double reliability, double missionTime, double confidence)
    {
        VerdictPreconditions.Check(forecast, missionTime, "MissionTime");
        double ShareReaching(double length) =>
            forecast.Scenarios.Average(scenario => scenario.Reliability(forecast.Data.EndTime, length) >= reliability ? 1 : 0);
        return Judge(forecast, new(confidence) { Mission = (reliability, missionTime) }, ShareReaching);
    }

    /// <summary>
    /// The stretch from a time in which a target must also hold. One shorter than a week is held to the week's busiest days, or
    /// every weekend would meet it.
    /// </summary>
    public static double OnBusiestDays(Forecast forecast, double from, double length) =>
        length < forecast.Data.Clock.LengthOf(TimeSpan.FromDays(7)) ? forecast.Busiest(from, length) : length;

    private static ForecastVerdict Judge(Forecast forecast, ReleaseTarget target, Func<double, double> probabilityWithin)
    {
        // A near miss must not read as the probability that was asked for.
        string Shown(double chance) => Wording.Number(chance, Math.Abs(chance - target.Confidence) < 1e-4 ? 10 : 4);

        double probability = probabilityWithin(target.TimeAhead);
        bool ready = probability >= target.Confidence;
        ForecastVerdict verdict = new(
            ready,
            probability,
            $"The probability of {target.Describe(forecast.Data.Clock)} is {Shown(probability)}, "
                + $"{(ready ? "which meets" : "below")} the {Wording.Number(target.Confidence)} required."
        );
        double busiest = OnBusiestDays(forecast, forecast.Data.EndTime, target.TimeAhead);
        if (ready && busiest > target.TimeAhead && probabilityWithin(busiest) is var worst && worst < target.Confidence)
        {
            string sentence = $"But those are quiet days of the week, and on its busiest the probability is {Shown(worst)}.";
            return verdict.With(new("but not on busier days", sentence));
        }

        return verdict;
    }

    private ForecastVerdict With(Objection objection) => new(false, Probability, $"{Reason} {objection.Sentence}", objection);
}
