using Srgm.Core.Data;
using Srgm.Core.Estimation;

namespace Srgm.Core.Forecasting;

/// <summary>
/// Why an answer from a data set may be wrong. They are worked out when it is asked for, and not on import, since a cut or
/// an extension moves the end of observation.
/// </summary>
internal static class DecisionChecks
{
    private const double Week = 7;

    // A date without a zone may be up to 14 hours ahead of UTC, and today may count whole.
    private static readonly TimeSpan ZoneSlack = TimeSpan.FromHours(14 + 24);

    /// <summary>The doubts about a decision: those of the export, then those of the end and the horizon.</summary>
    /// <param name="timeAhead">How far ahead the decision looks.</param>
    /// <param name="now">The present, in UTC.</param>
    public static IReadOnlyList<DataWarning> Of(FailureHistory data, double timeAhead, DateTime now) =>
        [
            .. data.Warnings,
            .. Found(
                NoneOpen(data),
                EndAssumed(data),
                FutureEnd(data, now) ?? StaleEnd(data),
                LongHorizon(data, timeAhead) ?? ShortHorizon(data, timeAhead),
                LowEffort(data, timeAhead)
            ),
        ];

    /// <summary>The doubts about any forecast. Ending at a failure is none by itself.</summary>
    public static IEnumerable<DataWarning> OfForecast(FailureHistory data, DateTime now) =>
        Found(NoneOpen(data), GoesOnUntil(data) is null ? null : EndAssumed(data), FutureEnd(data, now) ?? StaleEnd(data));

    /// <summary>The doubt about one fit. A forecast takes given values as known, but a decision must not if they miss.</summary>
    public static IEnumerable<DataWarning> OfFit(Forecast forecast) =>
        forecast is FittedForecast { Fit: var fit } && FitNote.Distrust(fit) is { } reasons
            ? [new("FitInDoubt", forecast.Caution ?? $"The values given for {forecast.Model} are in doubt. {reasons}")]
            : [];

    /// <summary>The doubt about a pass that would fail had -Confidence been meant as the risk, as a test's 0.05 is.</summary>
    public static IEnumerable<DataWarning> OfConfidence(ForecastVerdict verdict, double confidence) =>
        verdict.Ready && verdict.Probability < 1 - confidence
            ?
            [
                new(
                    "LowConfidence",
                    $"-Confidence {Wording.Number(confidence)} asks for less than an even chance of meeting the target. "
                        + $"If it is the risk that you accept, pass {Wording.Number(1 - confidence)}."
                ),
            ]
            : [];

    private static IEnumerable<DataWarning> Found(params DataWarning?[] checks) => checks.OfType<DataWarning>();

    // An export of resolved bugs alone lacks mostly the newest, which reads as a fall in the rate and an empty backlog.
    private static DataWarning? NoneOpen(FailureHistory data)
    {
        const double TooManyToMiss = 5;
        return data.Tickets is { OpenCount: 0 } tickets && UsuallyOpen(tickets, data) is > TooManyToMiss and var usual
            ? new(
                "NoneOpen",
                $"Every bug is resolved, though about {Math.Round(usual)} would still be open at the usual pace of resolving. "
                    + "If open bugs were left out, the newest failures are missing too. Export and import bugs of every status."
            )
            : null;
    }

    /// <summary>
    /// The sum over the bugs of the chance that one stays open until the end. The last week's resolutions do not set that pace,
    /// since a team may close everything before it ships.
    /// </summary>
    private static double UsuallyOpen(Tickets tickets, FailureHistory data)
    {
        double weekAgo = data.EndTime - (data.Clock.LengthOf(TimeSpan.FromDays(Week)) ?? 0);
        var earlier = Enumerable.Range(0, tickets.Opened.Length).Where(i => tickets.Resolved[i] <= weekAgo);
        double[] waits = [.. earlier.Select(i => tickets.Resolved[i] - tickets.Opened[i])];
        Array.Sort(waits);
        double ShareLongerThan(double age) => 1 - ((double)HistorySelection.CountUpTo(waits, age) / waits.Length);
        return waits.Length == 0 ? 0 : tickets.Opened.Sum(opened => ShareLongerThan(data.EndTime - opened));
    }

    private static DataWarning? EndAssumed(FailureHistory data) =>
        data.EndAssumed
            ? new(
                "EndAssumed",
                "Observation is assumed to have ended at the last failure"
                    + (GoesOnUntil(data) is { } newest ? $", though the file goes on until {data.Clock.Describe(newest)}" : "")
                    + $". The answer is for {data.Clock.Describe(data.EndTime)}, and ignores any quiet time since. "
                    + "Import the data with -End."
            )
            : null;

    private static DataWarning? FutureEnd(FailureHistory data, DateTime now) =>
        data.EndTime > data.Clock.TimeAt(now + ZoneSlack)
            ? new(
                "FutureEnd",
                $"Observation ends in the future, at {data.Clock.Describe(data.EndTime)}, so time that has not yet passed "
                    + "counts as free of failures. Pass the date of the export as -End."
            )
            : null;

    private static DataWarning? StaleEnd(FailureHistory data)
    {
        if (NewestTime(data) is not { } newest)
        {
            return null;
        }

        // Silence is no surprise while the effort shows that nobody was testing.
        double silence = (data.EndTime - newest) / Day(data);
        return silence * data.ShareOfUsualPace(newest, data.EndTime - newest) > LongestSilence(data.Origin.ActiveDays)
            ? new(
                "StaleEnd",
                $"Observation ends at {data.Clock.Describe(data.EndTime)}, but nothing in the file is dated after "
                    + $"{data.Clock.Describe(newest)}, and {Wording.Count((long)silence, "day")} of silence are unusual for it. "
                    + "If the export is older, days that nobody saw count as free of failures. "
                    + "Export again, or pass the date of the export as -End."
            )
            : null;
    }

    private static DataWarning? LongHorizon(FailureHistory data, double timeAhead) =>
        timeAhead > data.EndTime
            ? new(
                "LongHorizon",
                $"The answer looks {data.Clock.DescribeLength(timeAhead)} ahead from a history of only "
                    + $"{data.Clock.DescribeLength(data.EndTime)}, so it rests more on assumptions than on evidence. "
                    + "Look less far ahead, or test for longer."
            )
            : null;

    private static DataWarning? ShortHorizon(FailureHistory data, double timeAhead) =>
        timeAhead > 0 && data.Clock.Unit > TimeUnit.Milliseconds && timeAhead < data.Clock.LengthOf(TimeSpan.FromMilliseconds(1))
            ? new(
                "ShortHorizon",
                "The answer looks less than a millisecond ahead, so almost anything passes. PowerShell reads "
                    + "[timespan] 30 as 30 ticks of 100 ns. Pass a length such as 30d."
            )
            : null;

    // Nothing fails while nobody tests. Effort that the user gave is what they mean to ask about, unless it is none at all.
    private static DataWarning? LowEffort(FailureHistory data, double timeAhead)
    {
        if (data.Effort is not { } effort || timeAhead == 0)
        {
            return null;
        }

        double[] ahead = data.EffortAhead().Between(data.EndTime, data.EndTime + timeAhead),
            usual = Array.ConvertAll(data.PaceIn(0, data.EndTime), pace => pace * timeAhead);
        int low = Enumerable.Range(0, ahead.Length).FirstOrDefault(activity => ahead[activity] < usual[activity] / 2);
        return ahead[low] < usual[low] / 2 && (effort.GivenFrom is null || ahead.Sum() == 0)
            ? new(
                "LowEffort",
                $"The answer assumes {Wording.Number(ahead[low], 4)} of {effort.Names[low]} in the next "
                    + $"{data.Clock.DescribeLength(timeAhead)}, where {Wording.Number(usual[low], 4)} has been usual, "
                    + "so it may pass only for want of testing. Pass -Effort with the effort that the software must stand."
            )
            : null;
    }

    /// <summary>
    /// The most days that a live file is likely to go without a date: twice the gap that nine in ten of its recent ones stay
    /// within, and at least a week's holiday. A quantile, since the longest gap may be the one after a stray old ticket.
    /// </summary>
    private static double LongestSilence(DateTime[] activeDays)
    {
        const int RecentGaps = 30;
        double[] gaps = new double[Math.Max(0, Math.Min(RecentGaps, activeDays.Length - 1))];
        for (int i = 0, day = activeDays.Length - 1; i < gaps.Length; i++, day--)
        {
            gaps[i] = (activeDays[day] - activeDays[day - 1]).TotalDays;
        }

        Array.Sort(gaps);
        return gaps.Length == 0 ? Week : Math.Max(Week, 2 * gaps[Math.Max(0, (9 * gaps.Length / 10) - 1)]);
    }

    private static double? GoesOnUntil(FailureHistory data) =>
        data.EndAssumed && NewestTime(data) is { } newest && newest > data.EndTime + Day(data) ? newest : null;

    private static double? NewestTime(FailureHistory data) => data.Origin.NewestDate is { } date ? data.Clock.TimeAt(date) : null;

    private static double Day(FailureHistory data) => data.Clock.LengthOf(TimeSpan.FromDays(1))!.Value;
}
