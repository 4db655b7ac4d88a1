using Srgm.Core.Data;
using Srgm.Core.Forecasting;

namespace Srgm.Core.Reporting;

/// <summary>
/// The release gate's verdict in plain words, with the reason wherever a figure beside it seems to say otherwise.
/// </summary>
internal static class VerdictFinding
{
    public const string Question = "Release target",
        WorseButReady =
            "The trend looks back and the verdict ahead: failures have become more frequent, "
            + "but are still rare enough for this target.";

    /// <param name="worsening">Whether the trend beside it is for the worse.</param>
    public static Finding Of(ReleaseDecision decision, ReleaseTime? firstPass, bool worsening)
    {
        var (data, target) = (decision.Forecast.Data, decision.Target);
        string wanted = target.Describe(
            (count, noun) => Readable.Count(count, noun),
            length => Readable.Duration(length, data.Clock),
            Readable.Percent
        );
        var when = decision.Ready || firstPass is null ? null : When(firstPass.Time, data);
        bool doubted = decision.Ready && decision.Doubts.Count > 0,
            forecasts = decision.Verdict is not null;
        string? endDate = Readable.Date(data.EndTime, data);
        string detail = Join(
            " ",
            doubted ? "Do not rely on this until the doubts below are settled." : null,
            Terms([wanted], target),
            decision.Verdict?.Objection?.Sentence,
            forecasts && endDate is not null ? $"The time runs from {endDate}, where the data ends." : null,
            target.Failures is var (horizon, limit) ? OfFailures(decision, horizon, limit) : null,
            target.Mission is var (reliability, time) ? OfReliability(decision, reliability, time) : null,
            decision.Ready && worsening && forecasts ? WorseButReady : null,
            decision.OpenBugs,
            decision.TooManyOpen && when is not null ? "The likely date leaves them out." : null
        );
        var (qualifier, brief) = Qualifiers(decision, doubted);
        var (answer, tone) = decision.Ready ? ("Ready", doubted ? Tone.Doubtful : Tone.Good) : ("Not ready", Tone.Bad);
        return new(Question, answer, qualifier, detail, tone)
        {
            Target = wanted,
            When = when,
            Brief = brief,
        };
    }

    /// <param name="wordings">One target, worded once for each unit of time among the data sets.</param>
    public static string Terms(IReadOnlyList<string> wordings, ReleaseTarget target) =>
        $"{(wordings.Count > 1 ? "Depending on the data set, the" : "The")} target is {Wording.List(wordings, "or")}."
        + (target.TimeAhead > 0 ? $" Ready means a chance of at least {Readable.Percent(target.Confidence)}." : "");

    /// <summary>What goes with the answer on the page, and its short form for a table.</summary>
    private static (string Full, string Brief) Qualifiers(ReleaseDecision decision, bool doubted)
    {
        var (target, verdict) = (decision.Target, decision.Verdict);
        string part =
            target.MaxOpen is null ? "target"
            : target.Failures is null ? "reliability"
            : "limit on failures";
        string? chance = verdict is null ? null : $"{Readable.Chance(verdict.Probability, target.Confidence)} chance",
            chanceOfWhat = chance is null ? null : $"{chance} of meeting the {part}",
            objection = verdict?.Objection?.Brief,
            open = decision.OpenCount > 0 || target.MaxOpen is not null ? OpenBugs(decision.OpenCount!.Value) : null;
        return (
            Join(", ", chanceOfWhat, objection, open, doubted ? "but in doubt" : null),
            Join(", ", chance, objection, decision.TooManyOpen ? "too many open" : null, doubted ? "in doubt" : null)
        );
    }

    private static string OpenBugs(int count) => count == 0 ? "no bug open" : $"{Readable.Count(count, "bug")} still open";

    private static Cell When(Bounded time, FailureHistory data)
    {
        double sight = ReleaseTime.InSightUntil(data);
        string At(double when) => Readable.Date(when, data) ?? $"time {Readable.Number(when, 4)}";
        string? range =
            time.Lower > sight ? null
            : time.Upper <= sight ? $"{At(time.Lower)} to {At(time.Upper)}"
            : time.Value <= sight ? $"{At(time.Lower)} to {(double.IsInfinity(time.Upper) ? "never" : "much later")}"
            : $"{At(time.Lower)} at best";
        return time.Value > sight ? new("No date in sight", range, Tone.Unknown) : new($"Around {At(time.Value)}", range);
    }

    private static string? OfFailures(ReleaseDecision decision, double horizon, int limit)
    {
        var (forecast, confidence) = (decision.Forecast, decision.Target.Confidence);
        if (decision.Verdict!.Ready)
        {
            return forecast.Failures(horizon, confidence).Upper > limit
                ? PastTheTarget("interval of the failures to come", confidence)
                : null;
        }

        double safe = forecast.Distribution(forecast.Data.EndTime, horizon).Quantile(confidence);
        return decision.Verdict.Objection is null && !double.IsInfinity(safe)
            ? $"The lowest limit with a {Readable.Percent(confidence)} chance is {Readable.Count(safe, "failure")}."
            : null;
    }

    private static string OfReliability(ReleaseDecision decision, double reliability, double time)
    {
        var (forecast, confidence, met) = (decision.Forecast, decision.Target.Confidence, decision.Verdict!.Ready);
        var (value, lower, upper) = forecast.Reliability(forecast.Data.EndTime, time, confidence);
        return Join(
            " ",
            "The reliability, which is the chance of no failure in that time, is estimated at "
                + $"{Readable.Chance(value, reliability)} "
                + $"({Readable.Percent(confidence)} interval: {Readable.Chance(lower, reliability)} to "
                + $"{Readable.Chance(upper, reliability)}).",
            met && lower < reliability ? PastTheTarget("interval", confidence)
                : decision.Verdict.Probability < confidence && value >= reliability
                    ? "The estimate reaches the target, but is too uncertain to rely on."
                : null
        );
    }

    // An interval splits its risk between two ends, and the gate puts all of it on one.
    private static string PastTheTarget(string interval, double confidence) =>
        $"The {interval} reaches past the target because it leaves only "
        + $"{Readable.Percent((1 - confidence) / 2)} beyond each end.";

    private static string Join(string separator, params string?[] parts) => string.Join(separator, parts.OfType<string>());
}
