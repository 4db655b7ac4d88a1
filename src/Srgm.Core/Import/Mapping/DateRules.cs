using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Names;
using Srgm.Core.Import.Profiling;
using static Srgm.Core.Import.Mapping.CandidateColumns;

namespace Srgm.Core.Import.Mapping;

/// <summary>Of a table's dates, finds those that say when each failure was found.</summary>
internal static class DateRules
{
    /// <summary>Null when the table is not dated.</summary>
    public static ColumnChoice? Choose(CandidateColumns c) =>
        c.Options.As is DataForm.FailureTimes or DataForm.Gaps ? null
        : c.NamedTime is not { } named ? Find(c)
        : IsMeantAsDates(c, named) ? new(named, ColumnRule.NamedByUser)
        : null;

    private static ColumnChoice? Find(CandidateColumns c)
    {
        bool asked = c.Options.As == DataForm.Dates,
            counted =
                c.NamedCount is not null
                || c.AllNumeric(ColumnRole.Count, ColumnRole.Failures, ColumnRole.CumulativeCount).Count > 0,
            statesTimes = c.ListsTimes || (counted && c.Numeric(ColumnRole.Time)?.Name.Key == "t");

        // Columns such as FT, or T beside FC, are the data, and a date beside them is a remark.
        if (statesTimes && !asked && !c.Free.Exists(column => column.Role == ColumnRole.Created))
        {
            return null;
        }

        // A date that is the same in every row dates the report, if anything else can be the clock.
        var dated = c.Free.FindAll(column => HoldsDates(c, column));
        dated = counted && c.TimeOrPeriod is not null ? dated.FindAll(Varies) : Prefer(dated, Varies);
        var own = dated.FindAll(column => !column.IsNested);
        var events = own.FindAll(column =>
            column.Role is not (ColumnRole.Unknown or ColumnRole.LaterDate or ColumnRole.Identity)
            && (counted || !column.Name.Has(NameTerm.Schedule) || column.Name.Has(NameTerm.Period))
        );
        var closing = events.FindAll(column => column.Name.Has(NameTerm.Closing));

        // "Retest date" names a date, but has no better claim than the others for that.
        bool datesRows = counted || events.Exists(column => column.Name.Is(NameTerm.Date | NameTerm.When | NameTerm.Time)),
            bareList = own.Exists(IsNotLater) && (c.Free.Count == 1 || !c.Profile.Table.HasHeader);

        // A column that is plainly the one is chosen even if unreadable: its error is better than another column's dates.
        bool ShouldBeDated(Column column) => HoldsDates(c, column) || column.HoldsUnreadableDates;

        // A log often has its day in one column and its full stamp in another.
        ColumnRule Among(string reason, List<Column> found) =>
            new(reason, () => Earliest(c, Prefer(found, column => !column.HoldsDaysOnly)), IsGuess: found.Count > 1);
        return ColumnRule.First(
            new(ColumnRule.Declared, () => c.Profile.Declared(source => source.Time).Find(ShouldBeDated)),
            new("named for creation", () => c.Free.Find(column => IsCreation(column) && ShouldBeDated(column))),
            new("the end of each period", () => counted && events.Count == 2 ? Only(closing) : null),
            Among("named for finding a failure", events.FindAll(column => column.Name.Has(NameTerm.Finding | NameTerm.Failure))),
            Among("named as the row's date", datesRows ? events : []),
            new("named as a date, though unreadable", () => events.Count > 0 ? null : c.Free.Find(IsUnreadableDate)),
            new("the only date", () => events.Count > 0 || bareList ? Only(own) : null),
            new("the earliest date", () => Earliest(c, Prefer(own.Count > 0 ? own : dated, IsNotLater)), IsGuess: true),
            new("the only column", () => asked ? Only(c.Free) ?? throw NoDates(c) : null)
        );
    }

    private static Column? Only(List<Column> found) => found.Count == 1 ? found[0] : null;

    private static bool Varies(Column column) => column.Cells.Count < 3 || column.DistinctValues > 1;

    private static bool IsNotLater(Column column) => column.Role != ColumnRole.LaterDate;

    private static bool IsCreation(Column column) => column.Role == ColumnRole.Created && !column.Name.IsNested;

    private static bool IsUnreadableDate(Column column) =>
        column.Role == ColumnRole.Date && column.Name.Has(NameTerm.Date) && column.HoldsUnreadableDates;

    private static bool IsMeantAsDates(CandidateColumns c, Column named) =>
        c.Options.As == DataForm.Dates
        || c.Options.DateFormat is not null
        || HoldsDates(c, named)
        || (named.Role is not (ColumnRole.FailureTime or ColumnRole.Gap) && !named.HoldsNumbers && named.Numbers.Count == 0);

    private static bool HoldsDates(CandidateColumns c, Column column)
    {
        if (column.Role is ColumnRole.Created or ColumnRole.Date or ColumnRole.LaterDate || c.Options.As == DataForm.Dates)
        {
            return column.HoldsDates || (column.Role != ColumnRole.Identity && column.HoldsDateNumbers);
        }

        // No test runs for 20,000 weeks. Failure times start near 0, and Unix times do not.
        return !column.HoldsNumbers ? column.HoldsDates
            : column.Role == ColumnRole.Period ? column.AllNumbers(DateReader.IsSerial)
            : (column.Role == ColumnRole.Time || c.Profile.Columns.Count == 1)
                && column.Name.Unit is null
                && column.HoldsDateNumbers
                && column.AllNumbers(number =>
                    number >= 6e8 && number > 0.6 * column.Numbers[0] && 0.6 * number < column.Numbers[0]
                );
    }

    /// <summary>Creation comes before everything else that happens to an issue, and every issue has it.</summary>
    private static Column? Earliest(CandidateColumns c, List<Column> found) =>
        found
            .Where(column => !found.Exists(fuller => fuller.Cells.Count > column.Cells.Count))
            .DefaultIfEmpty()
            .Aggregate((best, rival) => DateComparison.Of(c.Profile, rival!, best!).Sum() < 0 ? rival : best);

    private static SrgmException NoDates(CandidateColumns c) =>
        c.NoTime(
            $"no {c.Options.ColumnNoun} holds dates. "
                + $"Pass {c.Options.TimeParameter} with one of {c.Profile.Choices}, and -DateFormat."
        );
}
