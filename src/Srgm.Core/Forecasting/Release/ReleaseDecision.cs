using Srgm.Core.Data;

namespace Srgm.Core.Forecasting;

/// <summary>The gate's whole answer for one data set, which the cmdlets and the report all show.</summary>
/// <param name="Verdict">On the failures to come; null if the target only counts open bugs.</param>
/// <param name="OpenCount">Null where the data does not say what was resolved.</param>
/// <param name="Doubts">Why the answer may be wrong. They do not change <see cref="Ready"/>.</param>
internal sealed record ReleaseDecision(
    Forecast Forecast,
    ReleaseTarget Target,
    ForecastVerdict? Verdict,
    int? OpenCount,
    IReadOnlyList<DataWarning> Doubts
)
{
    public bool TooManyOpen => OpenCount > Target.MaxOpen;

    public bool Ready => Verdict is not { Ready: false } && !TooManyOpen;

    /// <summary>A sentence on the open bugs, wherever there are some or the target counts them.</summary>
    public string? OpenBugs =>
        (OpenCount, Target.MaxOpen) switch
        {
            (null, _) or (0, null) => null,
            (0, _) => "No bug is open.",
            ({ } open, null) => $"{StillOpen(open)}, which the target does not count.",
            ({ } open, var most) => $"{StillOpen(open)}, {(TooManyOpen ? "above" : "within")} the limit of {most}.",
        };

    /// <param name="now">The present in UTC, against which the end of observation is checked.</param>
    public static ReleaseDecision Of(Forecast forecast, ReleaseTarget target, DateTime now)
    {
        var data = forecast.Data;
        var verdict = ForecastVerdict.Of(forecast, target);
        var tickets = target.MaxOpen is null ? data.Tickets : Backlog.TicketsOf(data);
        var doubts = DecisionChecks.Of(data, target.TimeAhead, now);
        if (verdict is not null)
        {
            doubts = [.. doubts, .. DecisionChecks.OfFit(forecast), .. DecisionChecks.OfConfidence(verdict, target.Confidence)];
        }

        return new(forecast, target, verdict, tickets?.OpenCount, doubts);
    }

    /// <summary>When the gate is likely to pass; null if only open bugs hold it, as people decide when those close.</summary>
    public ReleaseTime? FirstPass(int seed, WorkMonitor monitor) =>
        Ready ? GateDate.Now(Forecast.Data)
        : Verdict is { Ready: false }
            ? PlannedRelease.Of(Forecast, Target.TimeAhead, steady => GateDate.Simulate(steady, Target, seed, monitor))
        : null;

    /// <summary>The answer in sentences, with the date of <see cref="FirstPass"/> if it is still to come.</summary>
    public string Reason(ReleaseTime? firstPass) =>
        string.Join(" ", new[] { Verdict?.Reason, Ready ? null : When(firstPass), OpenBugs }.OfType<string>());

    private static string StillOpen(int count) => $"{Wording.Count(count, "bug")} {(count == 1 ? "is" : "are")} still open";

    private string? When(ReleaseTime? firstPass)
    {
        if (firstPass is not { Time: var (time, lower, upper) })
        {
            return null;
        }

        var clock = Forecast.Data.Clock;
        string range = double.IsInfinity(upper)
            ? $"not before {clock.Describe(lower)}, and perhaps never"
            : $"between {clock.Describe(lower)} and {clock.Describe(upper)}";
        bool inSight = time <= ReleaseTime.InSightUntil(Forecast.Data);
        return inSight ? $"It is likely to be met around {clock.Describe(time)} ({range})."
            : double.IsInfinity(lower) ? "Nothing in the data suggests that it will be met."
            : $"No date can be given for meeting it ({range}).";
    }
}
