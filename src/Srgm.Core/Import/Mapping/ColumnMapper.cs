using Srgm.Core.Import.Names;
using Srgm.Core.Import.Profiling;

namespace Srgm.Core.Import.Mapping;

/// <summary>
/// Gives columns their parts. For each part the user's word comes first, then a known source's, then the names, and last the
/// values. A table is dated if it has a date for its failures, counted if it has counts, and otherwise a list of times.
/// </summary>
internal static class ColumnMapper
{
    public static ColumnMapping Map(TableProfile profile, ImportOptions options)
    {
        if (profile.IsEmpty)
        {
            return new(profile);
        }

        var candidates = new CandidateColumns(profile, options);
        var mapping = DateRules.Choose(candidates) is { } date ? Dated(candidates, date) : Undated(candidates);
        if (candidates.NamedEfforts.Count > 0 && mapping.Count is null)
        {
            throw candidates.Place.Refusal(
                "InvalidOption",
                $"{options.Parameter("Effort")} needs a table of counts, "
                    + $"but each {candidates.Place.RowNoun} here is one failure. "
                    + $"Pass {options.CountParameter}, or give the effort in a table of its own with -EffortPath.",
                ErrorKind.InvalidArgument
            );
        }

        List<Column> Find(IEnumerable<string> names) =>
            [.. names.SelectMany(name => Array.ConvertAll(profile.Find(name), index => profile.Columns[index]))];
        mapping = mapping with { Selectors = Find(options.Selectors), Excluders = Find(options.Excluders) };
        return mapping with
        {
            Efforts = candidates.NamedEfforts,
            UnusedEfforts =
                mapping.Count is null || candidates.NamedEfforts.Count > 0
                    ? []
                    : candidates.Free.FindAll(column =>
                        column != mapping.Main && column != mapping.Length && TimeRules.LooksLikeEffort(column)
                    ),
            Tickets = TicketColumns.Choose(candidates, mapping),
            Categories = CategoryColumns.Choose(mapping, filtered: options.Where.Length > 0),
        };
    }

    private static ColumnMapping Dated(CandidateColumns candidates, ColumnChoice date)
    {
        var timeOfDay = TimeOfDay(candidates, date.Column);
        return new(candidates.Profile)
        {
            Date = date,
            TimeOfDay = timeOfDay,
            Count = CountRules.BesideDates(candidates, date.Column, daysOnly: timeOfDay is null && date.Column.HoldsDaysOnly),
            OtherDates = candidates.Profile.Columns.FindAll(column => column != date.Column && HasComeToPass(column)),
        };
    }

    private static ColumnMapping Undated(CandidateColumns candidates)
    {
        if (CountRules.BesideNumbers(candidates) is not { } count)
        {
            var indicator = Indicator(candidates, NameTerm.FailureMark | NameTerm.CensorMark);
            var time = TimeRules.OfFailures(candidates, hasIndicator: indicator is not null);
            bool named = time.Column == candidates.Numeric(ColumnRole.FailureTime);
            return new(candidates.Profile)
            {
                Time = time,
                Indicator = indicator,
                CrossCheck = named ? candidates.Numeric(ColumnRole.Gap) : null,
            };
        }

        var clock = TimeRules.OfIntervals(candidates, count.Column);
        bool compare = candidates.NamedCount is null && count.Column.Role != ColumnRole.CumulativeCount;
        return new(candidates.Profile)
        {
            Time = clock,
            Count = count,

            // Rsrat's functions call the indicator "type".
            Indicator = Indicator(candidates, count.Column.Name.Key == "fault" ? NameTerm.Type : NameTerm.None),
            CrossCheck = compare ? candidates.Numeric(ColumnRole.CumulativeCount) : null,
            Length = clock?.Column.Role == ColumnRole.Period ? candidates.Numeric(ColumnRole.Length) : null,
        };
    }

    /// <param name="names">What else an indicator may be called, if it holds only 0 and 1.</param>
    private static Column? Indicator(CandidateColumns candidates, NameTerm names) =>
        candidates.Numeric(ColumnRole.Indicator)
        ?? candidates.EmptyOrBroken(ColumnRole.Indicator)
        ?? candidates.Free.Find(column => (column.Name.Is(names) && column.HoldsZerosAndOnes) || HoldsLifeDataStates(column));

    // F for a unit that failed, and S for one that was suspended.
    private static bool HoldsLifeDataStates(Column column) =>
        column.AllText(text => text.Means(ValueTerm.FailedUnit | ValueTerm.SuspendedUnit))
        && column.DistinctValues > 1
        && !column.AllText(text => text.Means(ValueTerm.SuspendedUnit));

    private static Column? TimeOfDay(CandidateColumns candidates, Column date)
    {
        // Right after the date, a name that says nothing will do.
        bool IsSoNamed(Column column) =>
            (Follows: column.Index == date.Index + 1, column.Role) switch
            {
                (Follows: true, ColumnRole.Unknown) => true,
                (Follows: true, _) or (_, ColumnRole.Time) => column.Name.Has(NameTerm.Time | NameTerm.TimeOfDay),
                _ => false,
            };
        return date.HoldsDaysOnly
            ? candidates.Free.Find(column =>
                column != date && IsSoNamed(column) && !column.Name.Has(NameTerm.Derived) && column.HoldsTimesOfDay
            )
            : null;
    }

    // One due date would hide how old an export is.
    private static bool HasComeToPass(Column column) =>
        !column.IsNested
        && !column.Name.Has(NameTerm.Planned)
        && (
            column.Role is ColumnRole.LaterDate or ColumnRole.Created or ColumnRole.Date
                ? column.IsEmpty || column.HoldsDates || column.HoldsDateNumbers
                : column.Role is ColumnRole.Unknown or ColumnRole.Time && column.HoldsDates && !column.HoldsNumbers
        );
}
