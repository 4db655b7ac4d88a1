using Srgm.Core.Data;
using Srgm.Core.Forecasting;

namespace Srgm.Core.Reporting;

/// <summary>
/// The release gate's verdict in plain words, with the reason wherever a figure beside it seems to say otherwise.
/// </summary>
internal static class VerdictFinding
{
    public const string Question = "Release target";

    public static Finding Of(Forecast forecast, ReportRequest request) =>
        request.Mission is var (reliability, time)
            ? ForReliability(forecast, reliability, time, request.Confidence)
            : ForFailures(forecast, request.Horizon!.Value, request.MaxFailures!.Value, request.Confidence);

    /// <param name="targets">One target, worded once for each unit of time among the data sets.</param>
    public static string Terms(IReadOnlyList<string> targets, double confidence) =>
        $"{(targets.Count > 1 ? "Depending on a data set's unit, the" : "The")} target is {Wording.List(targets, "or")}. "
        + $"Ready means a chance of at least {Readable.Percent(confidence)}.";

    private static Finding ForFailures(Forecast forecast, double horizon, int limit, double confidence)
    {
        var data = forecast.Data;
        var verdict = ReleaseVerdict.ForFailures(forecast, horizon, limit, confidence);
        double safe = forecast.Distribution(data.EndTime, horizon).Quantile(confidence);
        bool overshoots = forecast.Failures(horizon, confidence).Upper > limit;
        string more =
            verdict.Ready && overshoots ? PastTheTarget("interval of the failures to come", confidence)
            : !verdict.Ready && !double.IsInfinity(safe)
                ? $" The lowest limit that would be met is {Readable.Count(safe, "failure")}."
            : "";
        string count = limit == 0 ? "no failure" : "at most " + Readable.Count(limit, "failure");
        return Word(verdict, data, confidence, $"{count} in the next {Readable.Duration(horizon, data.Clock)}", more);
    }

    private static Finding ForReliability(Forecast forecast, double reliability, double time, double confidence)
    {
        var data = forecast.Data;
        var verdict = ReleaseVerdict.ForReliability(forecast, reliability, time, confidence);
        var (value, lower, upper) = forecast.Reliability(data.EndTime, time, confidence);
        string estimate =
            " The reliability, which is the chance of no failure in that time, is estimated at "
            + $"{Readable.Chance(value, reliability)} "
            + $"({Readable.Percent(confidence)} interval: {Readable.Chance(lower, reliability)} to "
            + $"{Readable.Chance(upper, reliability)}).";
        string more =
            verdict.Ready && lower < reliability ? PastTheTarget("interval", confidence)
            : !verdict.Ready && value >= reliability ? " The estimate reaches the target, but is too uncertain to rely on."
            : "";
        string target = $"a reliability of at least {Readable.Percent(reliability)} over {Readable.Duration(time, data.Clock)}";
        return Word(verdict, data, confidence, target, estimate + more);
    }

    // An interval splits its risk between two ends, and the gate puts all of it on one.
    private static string PastTheTarget(string interval, double confidence) =>
        $" The {interval} reaches past the target because it leaves only "
        + $"{Readable.Percent((1 - confidence) / 2)} beyond each end.";

    private static Finding Word(ReleaseVerdict verdict, FailureHistory data, double confidence, string target, string more)
    {
        string chance = $"{Readable.Chance(verdict.Probability, confidence)} chance of meeting the target";
        string start = Readable.Date(data.EndTime, data) is { } date ? $" The time runs from {date}, where the data ends." : "";
        var (answer, tone) = verdict.Ready ? ("Ready", Tone.Good) : ("Not ready", Tone.Bad);
        return new(Question, answer, chance, Terms([target], confidence) + start + more, tone) { Target = target };
    }
}
