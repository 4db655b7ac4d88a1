using System.Runtime.CompilerServices;
using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Mapping;
using Srgm.Core.Import.Names;
using Srgm.Core.Import.Profiling;
using Srgm.Core.Import.Tables;

namespace Srgm.Core.Import.Records;

/// <summary>The single pass over a table: it stores the mapped columns of each row, or accounts for the row.</summary>
internal sealed class RecordReader
{
    private readonly Table table;
    private readonly ColumnMapping mapping;
    private readonly RowFilter filter;
    private readonly RowGrouping groups;
    private readonly StrayRows strays;
    private readonly RaggedRowTally? ragged;
    private readonly List<CategoryTally> categories;
    private readonly MappedNumberReader? numbers;
    private readonly TicketReader tickets;
    private readonly DateColumnReader? dates;
    private readonly FileActivity? days;
    private readonly OptionalDates? unlabelled;
    private readonly int dateIndex;
    private readonly bool listsStamps;
    private readonly char[] text = new char[DayCache.MaxLength];
    private int rows,
        keptRows,
        stored;

    private RecordReader(ColumnMapping mapping, ImportOptions options)
    {
        (table, this.mapping) = (mapping.Profile.Table, mapping);
        filter = new(mapping.Profile, options.Where, options.Exclude);
        groups = new(mapping.Profile, options);
        strays = new(table, mapping.Main);
        ragged = table.Format == TableFormat.Delimited ? new(table) : null;
        categories = mapping.Categories.ConvertAll(column => new CategoryTally(column, mapping.Profile));
        tickets = new(mapping);
        numbers = (mapping.Time ?? mapping.Count) is null ? null : new(mapping, options.Culture);
        if (mapping.Date?.Column is { } date)
        {
            (dates, dateIndex) = (new(date.Header, options.DateStyle, table.Place, inUtc: date.Name.HasWord("utc")), date.Index);
            days = new(mapping);
            unlabelled = numbers is null && date.IsNamedForFinding ? new(date, mapping.Profile) : null;
            listsStamps = numbers is null && mapping.TimeOfDay is null;
        }
    }

    public static RecordSet Read(ColumnMapping mapping, ImportOptions options, WorkMonitor monitor)
    {
        if (mapping.Profile.IsEmpty)
        {
            return Empty(mapping, options);
        }

        var reader = new RecordReader(mapping, options);
        for (int row = 1; reader.table.Read(); row++)
        {
            if (row % 1024 == 0)
            {
                monitor.Check();
            }

            reader.TakeRow();
        }

        return reader.Finish();
    }

    /// <summary>A query that found nothing still writes its header or its list. A failed export writes neither.</summary>
    private static RecordSet Empty(ColumnMapping mapping, ImportOptions options)
    {
        var (table, columns) = (mapping.Profile.Table, mapping.Profile.Columns);
        bool answered = !table.IsGrid || columns.Exists(column => column.Role is ColumnRole.Created or ColumnRole.Date);
        if (!answered || !(options.AllowEmpty || options.Join))
        {
            throw table.Place.Refusal(
                "NoFailures",
                $"there are no failures, {(columns.Count > 0 ? "only a header" : "nor any other data")}. "
                    + $"Check the export and its filter{(answered ? ", or pass -AllowEmpty with -Start and -End" : "")}."
            );
        }

        // A filter on a column that is not there is a mistake, with or without rows.
        _ = new RowFilter(mapping.Profile, options.Where, options.Exclude);
        return new(mapping, table.Place, [new(mapping)]);
    }

    [MethodImpl(HotPath.Optimized)]
    private void TakeRow()
    {
        // Nearly every row of a long list is of a day that is known, and needs neither a string nor a second look.
        if (listsStamps && dates!.IsCached(text, table.CopyText(dateIndex, text), out var known))
        {
            strays.SeeRow(isData: true);
            if (Store(Judge(readable: true)))
            {
                dates.Add(known);
            }

            return;
        }

        TakeAnyRow();
    }

    [MethodImpl(HotPath.Optimized)]
    private void TakeAnyRow()
    {
        object? stamp = dates is null ? null : Stamp();
        var date = stamp is null ? null : dates!.Read(stamp);
        var unreadable = dates is not null && date is null ? mapping.Main : numbers?.FirstUnreadable();

        // A total can have numbers in every column that is used, so rows of numbers must each be asked.
        bool hasNumbers = numbers is not null;
        if (unreadable is null ? hasNumbers && strays.SkipTotal() : strays.SkipIfNoData(mayEndTable: hasNumbers))
        {
            return;
        }

        strays.SeeRow(isData: unreadable is null);

        // In a list of dates, a heading between the rows is just a row without one.
        bool undated = !hasNumbers && stamp is null && table.Delimiter != ' ';
        if (unreadable is not null && !undated && strays.LooksLikeFooter())
        {
            strays.LeaveOutIfLast("below the table", Refusal(unreadable, stamp));
            return;
        }

        var verdict = Judge(readable: unreadable is null);
        if (unreadable is not null)
        {
            TakeUnreadable(verdict, unreadable, stamp);
        }
        else if (Store(verdict))
        {
            dates?.Add(date!.Value, stamp!, table.RowNumber);
        }
        else
        {
            dates!.NoteDroppedDate(date!.Value, stamp!, table.RowNumber);
        }
    }

    [MethodImpl(HotPath.Optimized)]
    private RowVerdict Judge(bool readable)
    {
        rows++;
        ragged?.SeeRow();
        days?.SeeAnyRow();
        return filter.Judge(readable);
    }

    [MethodImpl(HotPath.Inlined)]
    private object? Stamp()
    {
        object? day = table[dateIndex];
        if (day is null || mapping.TimeOfDay is null || table[mapping.TimeOfDay.Index] is not { } time)
        {
            return day;
        }

        return day is DateTime date && time is TimeSpan span ? date + span : $"{CellText.Of(day)} {CellText.Of(time)}";
    }

    /// <summary>Stores all of a row but its date, or gives false for one that is dropped.</summary>
    [MethodImpl(HotPath.Optimized)]
    private bool Store(RowVerdict verdict)
    {
        bool kept = verdict == RowVerdict.Kept && groups.Add(stored, planned: false);

        // An excluded row may be the last word on a ticket whose earlier rows were kept.
        if (!kept && dates is not null && !(verdict == RowVerdict.Excluded && tickets.HasKeys))
        {
            days!.SeeDroppedRow();

            // A row that passed the filter and joined no group has no version.
            if (verdict is RowVerdict.Unlabelled or RowVerdict.Kept)
            {
                unlabelled?.AddCurrent();
            }

            return false;
        }

        numbers?.Add();
        tickets.Add();
        keptRows += kept ? 1 : 0;
        for (int i = 0; kept && i < categories.Count; i++)
        {
            categories[i].SeeRow();
        }

        if (++stored > RecordSet.MaxStored)
        {
            throw table.Place.TooManyFailures();
        }

        return true;
    }

    private void TakeUnreadable(RowVerdict verdict, Column column, object? stamp)
    {
        bool dated = column == mapping.Date?.Column,
            standsAlone = dates is not null || mapping.Main.Role == ColumnRole.FailureTime;

        // Nothing depends on an unwanted row in a list of dates or times. Elsewhere its gap or length may.
        if (verdict != RowVerdict.Kept && (standsAlone || table[mapping.Main.Index] is null))
        {
            filter.CountLeftOut();
            return;
        }

        var refusal = Refusal(column, stamp);
        if ((dated ? stamp : table[column.Index]) is not null || mapping.Efforts.Contains(column))
        {
            throw refusal;
        }

        if (numbers?.IsPlan(column) == true)
        {
            strays.ExpectNoMoreData(refusal);
            dates?.Add(dates.Read(stamp)!.Value, stamp!, table.RowNumber);
            numbers.Add();
            if (verdict == RowVerdict.Kept)
            {
                groups.Add(stored, planned: true);
            }

            stored++;
        }
        else if (table.Delimiter == ' ' && !dated)
        {
            strays.LeaveOutIfLast("cut short", refusal);
        }
        else if (mapping.Count is null && (dated || column.Role == ColumnRole.FailureTime))
        {
            strays.LeaveOut(OmissionKind.Untimed, dated ? "without a date" : "without a time");
        }
        else
        {
            // Weeks that are still to come, or a total without a label.
            strays.LeaveOutIfLast($"with {column.Quoted} empty", refusal);
        }
    }

    private SrgmException Refusal(Column column, object? stamp)
    {
        bool dated = column == mapping.Date?.Column;
        object? cell = dated ? stamp : table[column.Index];
        string row = table.Place.RowNoun,
            form = mapping.Profile.Dates.Style.Format is { } format ? $" of the form {format}" : "";
        return table.Place.Refusal(
            mapping.Efforts.Contains(column) ? "InvalidEffort" : "InvalidCell",
            table.RowNumber,
            (cell, dated) switch
            {
                (null, true) => $"{column.Quoted} is empty. Fill it in, or remove the {row}.",
                (null, _) => $"{column.Quoted} is empty. Fill it in, with 0 if that is meant, or remove the {row}.",
                (_, true) => $"{CellText.Quote(cell)} in {column.Quoted} is not a date{form}. "
                    + "Correct it, or pass -DateFormat, -Culture or -Encoding to match the source.",
                _ => $"{CellText.Quote(cell)} in {column.Quoted} is not a number. Correct it, or remove the {row}.",
            }
        );
    }

    private RecordSet Finish()
    {
        var found = groups.Finish();
        int kept = found.Sum(group => group.Rows.Count),
            planned = found.Sum(group => group.Planned.Count);
        var filters = filter.Finish();
        var leftOut = strays.Finish(anyKept: kept > 0);
        var stamps = dates?.Resolve();
        var ticketRows = tickets.Finish(dates);
        var account = new RowAccount(mapping)
        {
            Rows = rows,
            Kept = keptRows,
            Filters = filters,
            LeftOut = [.. leftOut, .. filter.LeftOut, .. groups.LeftOut],
            Notes = [.. table.Facts.Notes, .. filter.Notes, .. groups.Notes, .. stamps?.Notes ?? []],
            Categories = categories.ConvertAll(category => category.Finish()),
            Ragged = ragged ?? new RowTally(),
            UnreadResolved = tickets.UnreadResolved,
            UnlabelledDates = unlabelled?.Ticks(dates!) ?? [],
            ActiveDays = days?.Finish(dates!, stamps!.Ticks, ticketRows.Resolved ?? []) ?? [],
        };
        bool choosesRuns = !(filter.ChoosesOnlyKinds && groups.ChoosesOnlyKinds) && (found.Count > 1 || kept + planned < stored);
        var records = new RecordSet(mapping, table.Place, [account])
        {
            Groups = found,
            Stored = stored,
            AreSeparateRuns = choosesRuns && found.TrueForAll(group => group.IsUnbroken),
            Dates = stamps,
            Tickets = ticketRows,
        };
        return numbers?.AddTo(records) ?? records;
    }
}
