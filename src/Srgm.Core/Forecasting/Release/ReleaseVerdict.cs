using Srgm.Core.Data;

namespace Srgm.Core.Forecasting;

/// <summary>Whether a criterion holds, from the end of observation, with at least the stated probability.</summary>
internal sealed record ReleaseVerdict(bool Ready, double Probability, string Reason)
{
    private const int FewestInstants = 3;

    public static ReleaseVerdict ForFailures(Forecast forecast, double horizon, int maxFailures, double confidence)
    {
        Check(forecast.Data, horizon, "Horizon");
        return Of(
            forecast.Distribution(forecast.Data.EndTime, horizon).AtMost(maxFailures),
            confidence,
            $"{(maxFailures == 0 ? "no failure" : "at most " + Wording.Count(maxFailures, "failure"))} in the "
                + $"next {Length(forecast.Data, horizon)}"
        );
    }

    /// <summary>The probability is the share of the scenarios in which the mission's reliability reaches the target.</summary>
    public static ReleaseVerdict ForReliability(Forecast forecast, double reliability, double missionTime, double confidence)
    {
        Check(forecast.Data, missionTime, "MissionTime");
        int reaching = forecast.Scenarios.Count(scenario =>
            scenario.Reliability(forecast.Data.EndTime, missionTime) >= reliability
        );
        return Of(
            (double)reaching / forecast.Scenarios.Count,
            confidence,
            $"a reliability of at least {Wording.Number(reliability)} over {Length(forecast.Data, missionTime)}"
        );
    }

    /// <summary>What to tell the user when nobody said when observation stopped; otherwise null.</summary>
    public static string? Caution(FailureHistory data) =>
        data.EndAssumed
            ? $"{data.Name}: observation is assumed to have ended at the last failure, so the verdict is for that moment "
                + "and ignores any quiet time since. Import the data with -End."
            : null;

    private static ReleaseVerdict Of(double probability, double confidence, string criterion)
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

    private static string Length(FailureHistory data, double length)
    {
        string units = data.Clock.Unit?.ToString().ToLowerInvariant() ?? "time units";
        return $"{Wording.Number(length)} {(length == 1 ? units.TrimEnd('s') : units)}";
    }

    private static void Check(FailureHistory data, double length, string parameter)
    {
        if (length == 0)
        {
            throw new SrgmException(
                "EmptyCriterion",
                ErrorKind.InvalidArgument,
                $"{data.Name}: anything passes a -{parameter} of 0. Pass the length of time for which the software must hold."
            );
        }

        if (data.FailureCount < Forecast.FewestFailures)
        {
            throw new SrgmException(
                "TooFewFailures",
                ErrorKind.InvalidData,
                $"{data.Name}: {Wording.Count(data.FailureCount, "failure")} cannot support a release decision, which needs "
                    + $"at least {Forecast.FewestFailures}. "
                    + "Check that the import kept the rows that you meant, or collect more data."
            );
        }

        if (data.ExactTimes.Concat(data.IntervalEnds).Distinct().Take(FewestInstants).Count() < FewestInstants)
        {
            throw new SrgmException(
                "TooFewIntervals",
                ErrorKind.InvalidData,
                $"{data.Name}: fewer than {FewestInstants} different times or intervals cannot show how the "
                    + "failure rate moves. Record finer times."
            );
        }
    }
}
