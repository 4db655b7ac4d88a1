namespace Srgm.Core.Data;

/// <summary>Where the effort of a stretch of time comes from. Results show these by name.</summary>
internal enum EffortSource
{
    Recorded,
    Plan,
    PlanThenRecentPace,
    RecentPace,
    Given,
}

/// <summary>
/// The effort after the end of observation: what the user gives, or else the plan, and beyond the plan the recent pace.
/// </summary>
internal static class EffortPlan
{
    private const double RecentShare = 0.25;

    /// <summary>The effort of data that has some, with a last period that never ends.</summary>
    public static EffortLog EffortAhead(this FailureHistory data)
    {
        var effort = data.Effort!;
        if (double.IsInfinity(effort.End))
        {
            return effort;
        }

        double[] lengths = [.. effort.Periods.Where(period => period.Start <= data.EndTime).Select(period => period.RowLength)];
        Array.Sort(lengths);
        var onwards = new EffortPeriod(effort.End, double.PositiveInfinity, data.RecentPace(), lengths[lengths.Length / 2]);
        return effort with { Periods = [.. effort.Periods, onwards] };
    }

    /// <summary>
    /// Each activity's effort in one unit of time, over the last quarter of the history; over all of it if that quarter had none.
    /// Whole weeks without effort are a shutdown and not a pace, and the window reaches back past them.
    /// </summary>
    public static double[] RecentPace(this FailureHistory data)
    {
        // With dates the window is whole weeks, so that the pace does not depend on how many weekends it happens to hold.
        double week = data.Clock.LengthOf(TimeSpan.FromDays(7)) ?? double.MaxValue,
            window = RecentShare * data.EndTime;
        window = data.Clock.Start is null ? window : week * Math.Max(1, Math.Round(window / week));
        double[] totals = new double[data.Effort!.Names.Length];
        double covered = 0,
            idle = 0;
        for (int i = data.Effort.Periods.Length - 1; i >= 0 && covered < window; i--)
        {
            var (start, end, paces, _) = data.Effort.Periods[i];
            double length = Math.Max(0, Math.Min(end, data.EndTime) - start);
            if (Array.TrueForAll(paces, pace => pace == 0))
            {
                idle += length;
                continue;
            }

            covered = Math.Min(window, covered + idle - (week * Math.Floor((idle / week) + EffortLog.Slack)));
            length = Math.Min(length, window - covered);
            (covered, idle) = (covered + length, 0);
            for (int activity = 0; activity < totals.Length; activity++)
            {
                totals[activity] += length * paces[activity];
            }
        }

        return Array.Exists(totals, total => total > 0)
            ? Array.ConvertAll(totals, total => total / covered)
            : data.PaceIn(0, data.EndTime);
    }

    /// <summary>Each activity's mean effort in one unit of time, over a stretch that the data's effort covers.</summary>
    public static double[] PaceIn(this FailureHistory data, double from, double length) =>
        Array.ConvertAll(data.Effort!.Between(from, from + length), amount => amount / length);

    /// <summary>How near the busiest activity came to its usual pace in a stretch: from 0 to 1, and 1 without effort.</summary>
    public static double ShareOfUsualPace(this FailureHistory data, double from, double length) =>
        data.Effort is null || !(length > 0) || from < 0
            ? 1
            : data.PaceIn(from, length)
                .Zip(data.PaceIn(0, data.EndTime), (pace, usual) => usual > 0 ? Math.Min(1, pace / usual) : 0)
                .Max();

    /// <summary>The same data, with testing at a steady pace from a time onwards.</summary>
    /// <param name="paces">For each activity, its effort in one unit of time, or null to leave it as it was planned.</param>
    public static FailureHistory AtPace(this FailureHistory data, double?[] paces, double from)
    {
        var effort = data.EffortAhead().SplitAt(from);
        return data with
        {
            Effort = effort with
            {
                GivenFrom = from,
                Periods = Array.ConvertAll(effort.Periods, period =>
                    period.End <= from * (1 + EffortLog.Slack)
                        ? period
                        : period with
                        {
                            Paces = [.. period.Paces.Select((planned, activity) => paces[activity] ?? planned)],
                        }
                ),
            },
        };
    }

    /// <summary>Whether every activity keeps one pace throughout a stretch, which may reach into the future.</summary>
    public static bool IsSteady(this FailureHistory data, double from, double to)
    {
        var periods = Array.FindAll(data.EffortAhead().Periods, period =>
            period.End > from * (1 + EffortLog.Slack) && period.Start < to * (1 - EffortLog.Slack)
        );
        return periods.All(period =>
            period.Paces.Zip(periods[0].Paces, (pace, first) => Math.Abs(pace - first) <= 1e-7 * first).All(same => same)
        );
    }

    public static EffortSource SourceOfEffort(this FailureHistory data, double from, double to)
    {
        double slack = EffortLog.Slack * data.EndTime;
        return data.Effort!.GivenFrom is not null ? EffortSource.Given
            : to <= data.EndTime + slack && from < data.EndTime ? EffortSource.Recorded
            : data.Effort.End <= Math.Max(from, data.EndTime) + slack ? EffortSource.RecentPace
            : to <= data.Effort.End + slack ? EffortSource.Plan
            : EffortSource.PlanThenRecentPace;
    }
}
