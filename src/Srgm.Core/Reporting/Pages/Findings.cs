using Srgm.Core.Diagnostics;
using Srgm.Core.Estimation;
using Srgm.Core.Forecasting;

namespace Srgm.Core.Reporting;

/// <summary>The answers that a report leads with, in plain words. Each number comes from the call that its cmdlet makes.</summary>
internal static class Findings
{
    public const string VerdictQuestion = "Release target", NextQuestion = "Failures to come", RemainingQuestion = "Faults remaining";

    public static Finding Next(Forecast forecast, double horizon, double confidence)
    {
        var data = forecast.Data;
        var counts = forecast.Failures(horizon, confidence);
        string until = Readable.Date(data.EndTime + horizon, data) is { } date ? $" for the time up to {date}" : "";
        return new(
            NextQuestion,
            counts.Median == 0 ? "Probably none" : $"About {Readable.Number(counts.Median)}",
            $"{Readable.Range(counts.Lower, counts.Upper)} in the next {Readable.Duration(horizon, data.Clock)}",
            $"That is the median and the {Readable.Percent(confidence)} interval{until}. The mean is {Readable.Number(counts.Expected, 2)}, "
                + $"and the chance of no failure is {Readable.Chance(counts.ZeroProbability)}.");
    }

    /// <param name="fit">The one model that answers, or null for the combined forecast.</param>
    public static Finding Remaining(Forecast forecast, Fit? fit, double confidence, WorkMonitor monitor)
    {
        var (estimate, lower, upper) = RemainingInterval(forecast, fit, confidence, monitor);
        string level = Readable.Percent(confidence), basis = fit is null ? "" : $" if {fit.Model.Name} is the right model";

        // An estimate whose interval has no upper end would be quoted without that warning, so it is not given.
        if (double.IsInfinity(estimate) || upper is double.PositiveInfinity)
        {
            string floor = lower is >= 1 and < double.PositiveInfinity
                ? $" The {level} interval is {Readable.Number(Math.Floor(lower.Value))} or more."
                : "";
            return new(RemainingQuestion, "Cannot be known", null,
                fit is { Model.FiniteFaults: false } ? $"{fit.Model.Name} assumes that failures never run out, so it gives no number of faults."
                : $"The data does not yet show where the total of failures will level off, so it sets no upper limit.{floor}", Tone.Unknown);
        }

        string answer = estimate < 0.5 ? "Under 1" : $"About {Readable.Number(Math.Round(estimate))}";
        return (lower, upper) is ({ } least, { } most)
            ? new(RemainingQuestion, answer, Readable.Range(Math.Floor(least), Math.Ceiling(most)),
                $"That is the estimate and its {level} interval{basis}. It counts only faults that more testing of the same kind would find.")
            : new(RemainingQuestion, answer, "with no interval",
                $"That holds{basis}. Only a fit by maximum likelihood with a free total says how uncertain it is.", Tone.Unknown);
    }

    public static Finding Verdict(Forecast forecast, ReportRequest request)
    {
        var clock = forecast.Data.Clock;
        double confidence = request.Confidence;
        if (request.Mission is var (reliability, time))
        {
            var estimate = forecast.Reliability(forecast.Data.EndTime, time, confidence);
            return Verdict(ReleaseVerdict.ForReliability(forecast, reliability, time, confidence), confidence,
                $"a reliability of at least {Readable.Percent(reliability)} over {Readable.Duration(time, clock)}",
                $" The reliability, which is the chance of no failure in that time, is estimated at {Readable.Chance(estimate.Value)} "
                    + $"({Readable.Percent(confidence)} interval: {Readable.Chance(estimate.Lower)} to {Readable.Chance(estimate.Upper)}).");
        }

        var (horizon, limit) = (request.Horizon!.Value, request.MaxFailures!.Value);
        var verdict = ReleaseVerdict.ForFailures(forecast, horizon, limit, confidence);
        double safe = forecast.Distribution(forecast.Data.EndTime, horizon).Quantile(confidence);
        return Verdict(verdict, confidence,
            $"{(limit == 0 ? "no failure" : "at most " + Readable.Count(limit, "failure"))} in the next {Readable.Duration(horizon, clock)}",
            verdict.Ready || double.IsInfinity(safe) ? "" : $" The lowest limit that would be met is {Readable.Count(safe, "failure")}.");
    }

    /// <param name="targets">One target, worded once for each unit of time among the data sets.</param>
    public static string Terms(IEnumerable<string> targets, double confidence) =>
        $"The target is {Wording.List(targets, "or")}. Ready means a chance of at least {Readable.Percent(confidence)}.";

    private static Finding Verdict(ReleaseVerdict verdict, double confidence, string target, string more)
    {
        string chance = $"{Readable.Chance(verdict.Probability, confidence)} chance of meeting the target";
        var (answer, tone) = verdict.Ready ? ("Ready", Tone.Good) : ("Not ready", Tone.Bad);
        return new(VerdictQuestion, answer, chance, Terms([target], confidence) + more, tone) { Target = target };
    }

    private static (double Estimate, double? Lower, double? Upper) RemainingInterval(
        Forecast forecast, Fit? fit, double confidence, WorkMonitor monitor)
    {
        if (fit is null)
        {
            var (value, lower, upper) = forecast.RemainingFaults(forecast.Data.EndTime, confidence);
            return (value, lower, upper);
        }

        var interval = new ParameterIntervals(fit, confidence, monitor).Remaining;
        return (interval.Estimate, interval.Lower, interval.Upper);
    }
}
