using Srgm.Core.Import.Names;
using Srgm.Core.Import.Profiling;

namespace Srgm.Core.Import.Mapping;

/// <summary>
/// Decides whether each row is one failure or holds a count. Either mistake would pass unnoticed: daily counts would become
/// one failure a day, and an error code of 404 as many failures.
/// </summary>
internal static class CountRules
{
    /// <summary>The columns of numbers that are named for failures, other than running totals.</summary>
    public static List<Column> Named(CandidateColumns c) =>
        c.AllNumeric(ColumnRole.Count, ColumnRole.Failures).FindAll(column => c.CountsWanted || !NumbersFailures(c, column));

    /// <summary>Null when each row is one failure.</summary>
    public static ColumnChoice? BesideNumbers(CandidateColumns c)
    {
        bool listsTimes =
            c.Options.As is not null
            || c.NamedTime?.Role is ColumnRole.FailureTime or ColumnRole.Gap
            || (c.Numeric(ColumnRole.Period) is null && Named(c) is [var only] && MarksFailures(only));
        return listsTimes && !c.CountsWanted ? null : ByName(c) ?? ByValues(c);
    }

    /// <summary>Null when each row is one failure.</summary>
    public static ColumnChoice? BesideDates(CandidateColumns c, Column date, bool daysOnly)
    {
        if (c.CountsWanted)
        {
            return ByName(c) ?? new(UnnamedCounts(c, date)!, "the whole numbers beside the dates", IsGuess: c.Free.Count != 2);
        }

        var named = ByName(c)?.Column;
        bool listsItems = c.Free.Exists(column => column.Role == ColumnRole.Identity && !column.CountsRows && !column.IsEmpty),
            oneRowADay = !listsItems && daysOnly && date.DistinctValues == date.Cells.Count,
            listsRuns = c.Free.Exists(column => column != named && column.Name.Has(NameTerm.Passes) && column.HoldsWholeNumbers);

        // In the singular it is as likely an id or a code.
        var plural = named?.Name.Is(NameTerm.OneFailure) == false ? named : null;
        return c.Options.As == DataForm.Dates
            ? null
            : ColumnRule.First(
                new("named as a count of each day or run", () => listsRuns || (daysOnly && !listsItems) ? plural : null),
                new("named as a count, beside stamps", () => listsItems ? null : plural, IsGuess: true),
                new("the whole numbers of each day", () => oneRowADay ? named ?? UnnamedCounts(c, date) : null, IsGuess: true)
            );
    }

    private static ColumnChoice? ByName(CandidateColumns c)
    {
        var (named, totals) = (Named(c), c.Numeric(ColumnRole.CumulativeCount));
        return ColumnRule.First(
            new(ColumnRule.NamedByUser, () => c.NamedCount),
            new("named as a running total", () => c.Options.As == DataForm.CumulativeCounts ? totals : null),
            new(ColumnRule.Declared, () => c.DeclaredNumeric(source => source.Count)),
            new("another column is its running total", () =>
                named.Find(count => named.Exists(other => other != count && other.IsRunningTotalOf(count)))
            ),
            new("named as a count for each interval", () => c.Numeric(ColumnRole.Count)),
            new("named for failures", () => DefectsBesideFailedTests(named) ?? named.FirstOrDefault() ?? totals),
            new("named as a count, though unreadable", () =>
                c.EmptyOrBroken(ColumnRole.Count, ColumnRole.Failures, ColumnRole.CumulativeCount)
            )
        );
    }

    private static ColumnChoice? ByValues(CandidateColumns c) =>
        ColumnRule.First(
            new("the column of numbers that is left", () => c.CountsWanted ? RemainingNumbers(c) : null),
            new("the whole numbers of each period", () => c.ListsTimes ? null : InPeriods(c), IsGuess: true)
        );

    // A column "Failure" of 1, 2, 3 only numbers the rows.
    private static bool NumbersFailures(CandidateColumns c, Column column) =>
        column.Role == ColumnRole.Failures
        && column.CountsRows
        && column.Numbers[0] == 1
        && c.Profile.Columns.Exists(time =>
            time.Role is ColumnRole.FailureTime or ColumnRole.Gap or ColumnRole.Time or ColumnRole.Period or ColumnRole.Date
            && !time.CountsRows
        );

    private static Column? DefectsBesideFailedTests(List<Column> named) =>
        named is [var first, ..] && first.Name.Has(NameTerm.FailureMark)
            ? named.Find(count => !count.Name.Has(NameTerm.FailureMark) && !count.Name.HasWord("errors"))
            : null;

    private static bool MarksFailures(Column column) => column.Name.Is(NameTerm.FailureMark) && column.HoldsZerosAndOnes;

    private static Column RemainingNumbers(CandidateColumns c)
    {
        var values = c.UnnamedNumbers;
        if (values.Count > 1 && values[0].Rises && TimeRules.OfIntervals(c, count: null) is null)
        {
            values.RemoveAt(0);
        }

        return c.Free.Count == 1 ? c.Free[0] : c.OneOf(values, wantTotals: c.Options.As == DataForm.CumulativeCounts);
    }

    private static Column? NamedAsFound(List<Column> columns) =>
        columns.Find(column => column.Name.Has(NameTerm.Finding) && column.HoldsWholeNumbers);

    private static Column? InPeriods(CandidateColumns c)
    {
        bool hasPeriods = c.Profile.Columns.Exists(column => column.Role == ColumnRole.Period && !column.IsEmpty);
        return (hasPeriods ? NamedAsFound(c.UnnamedNumbers) : null) ?? BesideNumbering(c);
    }

    private static Column? BesideNumbering(CandidateColumns c) =>
        (c.TimeOrPeriod?.CountsRows ?? c.Profile.Table.Preamble.Form == DataForm.Counts)
        && c is { NamedTime: null, Free.Count: > 1, UnnamedData: [_, ..] values }
        && !c.Free.Exists(column => column.HoldsText)
        && c.OneOf(values, wantTotals: false) is { HoldsWholeNumbers: true } count
            ? count
            : null;

    private static Column? UnnamedCounts(CandidateColumns c, Column date)
    {
        var values = c.UnnamedNumbers.FindAll(column =>
            column != date && column.HoldsWholeNumbers && (c.CountsWanted || !column.CountsRows)
        );
        string row = c.Place.RowNoun;
        return values.Count switch
        {
            0 when c.CountsWanted => throw c.NoTime(
                $"no {c.Options.ColumnNoun} holds counts. "
                    + $"Pass {c.Options.CountParameter}, or drop -As and pass -Interval to have the {row}s counted."
            ),
            0 or 1 => values.FirstOrDefault(),
            _ => NamedAsFound(values)
                ?? throw c.Place.Refusal(
                    "AmbiguousData",
                    $"each {row} may be one failure, or {Wording.List(values.Take(5).Select(column => column.Quoted), "or")} "
                        + $"may count the failures of its date. Pass -As Dates or {c.Options.CountParameter}."
                ),
        };
    }
}
