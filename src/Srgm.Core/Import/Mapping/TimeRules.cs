using Srgm.Core.Data;
using Srgm.Core.Import.Names;
using Srgm.Core.Import.Profiling;

namespace Srgm.Core.Import.Mapping;

/// <summary>
/// Finds the time in a table without dates: that of each failure, or of each interval in which they were counted.
/// </summary>
internal static class TimeRules
{
    // Below this mean, whole numbers beside a row number are as likely counts as gaps.
    private const double LikelyGap = 50;

    public static ColumnChoice OfFailures(CandidateColumns c, bool hasIndicator) =>
        ColumnRule.First(
            new(ColumnRule.NamedByUser, () => c.NamedTime),
            new("named as failure times", () =>
                c.Options.As == DataForm.Gaps && c.Numeric(ColumnRole.Gap) is not null ? null : c.Numeric(ColumnRole.FailureTime)
            ),
            new("named as gaps", () => c.Numeric(ColumnRole.Gap)),
            new("the time beside an indicator", () => hasIndicator ? c.TimeOrPeriod : null),
            new("the only column", () => OnlyColumn(c)),
            new("named as a time", () => UnrivalledTime(c)),
            new("the column of numbers that is left", () => RemainingNumbers(c))
        )!;

    /// <summary>Null where only the order of the rows says when. Until there is a count, only names can tell.</summary>
    public static ColumnChoice? OfIntervals(CandidateColumns c, Column? count)
    {
        var (time, period, length) = (c.Numeric(ColumnRole.Time), c.Numeric(ColumnRole.Period), c.Numeric(ColumnRole.Length));
        bool unnamed = c.NamedCount is null && count?.Role == ColumnRole.Unknown;
        return ColumnRule.First(
            new(ColumnRule.NamedByUser, () => c.NamedTime),
            new(ColumnRule.Declared, () => c.DeclaredNumeric(source => source.Time)),
            new("named as the time so far", () => NotEffort(c, ColumnRole.FailureTime)),
            new("numbers the intervals whose lengths are given", () => length is null ? null : period),
            new("named as the time", () => time?.Name.Key is "t" or "time" ? time : null),
            new("named as a unit of the calendar", () => period?.Name.Unit is null ? null : period),
            new("named for time", () => NotEffort(c, ColumnRole.Time) ?? period ?? length ?? c.Numeric(ColumnRole.Gap)),
            new("the rising numbers before the counts", () =>
                unnamed && c.UnnamedNumbers is [{ Rises: true } first, ..] && first != count ? first : null
            )
        );
    }

    /// <summary>Hours, test cases or the like, in a table of counts.</summary>
    public static bool LooksLikeEffort(Column column) =>
        column.Role is ColumnRole.Unknown or ColumnRole.Time or ColumnRole.FailureTime
        && (column.Name.Has(NameTerm.Effort) || column.Name.Unit == TimeUnit.Hours)
        && column.HoldsNumbers;

    // Beside the number of the interval, hours are what was spent in it, unless they plainly add up.
    private static Column? NotEffort(CandidateColumns c, ColumnRole role)
    {
        if (c.Numeric(role) is not { } time)
        {
            return null;
        }

        bool numbered =
                c.Numeric(ColumnRole.Period) is not null
                || c.AllNumeric(ColumnRole.Time).Exists(other => other != time && other.CountsRows),
            addsUp = time.Rises && (time.Name.Has(NameTerm.Cumulative) || !time.Name.Has(NameTerm.Effort));
        return numbered && LooksLikeEffort(time) && !addsUp ? null : time;
    }

    private static Column? OnlyColumn(CandidateColumns c)
    {
        if (c.Free is not [var only])
        {
            return null;
        }

        if (only.Role != ColumnRole.Identity && (only.HoldsNumbers || !c.Profile.Table.HasHeader))
        {
            return only;
        }

        // A spreadsheet that expects another delimiter puts each row in one cell, and saves it in quotes.
        return only.IsEmpty || only.Header.IndexOfAny([',', ';']) <= 0
            ? null
            : throw c.NoTime(
                $"each {c.Place.RowNoun} is a single cell, under {only.Quoted}. If a spreadsheet joined the columns, "
                    + "use the original export, or split them with Text to Columns and save again."
            );
    }

    private static Column? UnrivalledTime(CandidateColumns c)
    {
        if (c.TimeOrPeriod is not { } time || (time.CountsRows && c.UnnamedNumbers.Count > 0))
        {
            return null;
        }

        if (c.Options.As is not null)
        {
            return time;
        }

        // In a list of issues, hours in no order are effort.
        if (!time.Rises && c.Free.Exists(column => column.Role == ColumnRole.Identity && column.HoldsText))
        {
            return null;
        }

        if (c.Free.Find(column => column.Role == ColumnRole.Date && !column.IsEmpty) is { } date)
        {
            throw c.NoTime(
                $"{date.Quoted} holds no whole dates, without which {time.Quoted} may be only the time of day. "
                    + $"Pass {c.Options.TimeParameter} {date.Quoted} with -DateFormat, "
                    + $"or -As FailureTimes if {time.Quoted} is counted from the start."
            );
        }

        // Beside a period's number, even open or fixed bugs are likelier to be meant than one failure a period.
        List<Column> numbers = time.CountsRows
            ? [.. c.AllNumeric(ColumnRole.Backlog), .. c.AllNumeric(ColumnRole.LaterDate)]
            : c.UnnamedNumbers;
        return numbers.Find(column => column.HoldsWholeNumbers && !column.CountsRows) is not { } rival
            ? time
            : throw c.Place.Refusal(
                "AmbiguousData",
                $"each {c.Place.RowNoun} may be one failure, or {rival.Quoted} may count the failures up to {time.Quoted}. "
                    + $"Pass -As FailureTimes or -As Gaps for the first, or {c.Options.CountParameter} for the second."
            );
    }

    private static Column RemainingNumbers(CandidateColumns c)
    {
        // A list of issues may have any number of numeric fields, and none of them is a time.
        var values = c.UnnamedData;
        if (values.Count == 0 || (c.Options.As is null && c.Free.Exists(column => column.HoldsText)))
        {
            throw c.NoTime(
                $"no {c.Options.ColumnNoun} holds a date, a failure time or a count. Export the creation date too, "
                    + $"or pass {c.Options.TimeParameter} or {c.Options.CountParameter} with one of {c.Profile.Choices}."
            );
        }

        var chosen = c.OneOf(values, wantTotals: c.Options.As == DataForm.FailureTimes);
        bool told =
            c.Options.As is not null
            || c.Profile.Table.Preamble.Form is not null
            || c.Free.Exists(column => column.Role == ColumnRole.Identity && column.Name.Key != "index" && column.CountsRows);
        return told || !chosen.HoldsWholeNumbers || chosen.Numbers.Min() < 0 || chosen.Numbers.Average() >= LikelyGap
            ? chosen
            : throw c.Place.Refusal(
                "AmbiguousData",
                $"{chosen.Quoted} may hold times or counts. Pass "
                    + (chosen.Rises ? "-As FailureTimes or -As CumulativeCounts." : "-As Gaps or -As Counts.")
            );
    }
}
