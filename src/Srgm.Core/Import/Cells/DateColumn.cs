using System.Runtime.CompilerServices;

namespace Srgm.Core.Import.Cells;

/// <summary>A column's dates on one clock.</summary>
/// <param name="DaysOnly">No cell has a time of day.</param>
internal sealed record Stamps(long[] Ticks, DateTimeKind Kind, bool DaysOnly, bool WholeMonths);

/// <summary>Gathers a column of dates, whose order of day and month is known only once all of them have been seen.</summary>
internal sealed class DateColumn(string name, ImportOptions options, ImportLog log)
{
    private readonly DateReader reader = new(options);
    private readonly DayOrder days = new(name, options.Culture, log);
    private readonly List<int> dayIndexes = [];
    private readonly List<long> sinceMidnight = [];
    private int withOffset,
        withoutTime,
        wholeMonths;
    private bool anyTime,
        anySerial,
        anyShift,
        anyLocal,
        anyDateCell,
        anyDateCellPastTwelfth;

    public WrittenDate? Read(object? cell) => reader.Read(cell);

    /// <summary>Lets a row that is not kept bear witness to the order of day and month.</summary>
    public void Witness(in WrittenDate date, object cell, int row)
    {
        if (date.Day.Shape != DayShape.YearFirst)
        {
            days.IndexOf(date.Day, cell, row, kept: false);
        }
    }

    [MethodImpl(HotPath.Optimized)]
    public void Add(in WrittenDate date, object cell, int row)
    {
        dayIndexes.Add(days.IndexOf(date.Day, cell, row, kept: true));
        sinceMidnight.Add((date.TimeOfDay ?? 0) - (date.Offset ?? 0));
        withOffset += date.Offset is null ? 0 : 1;
        withoutTime += date.TimeOfDay is null ? 1 : 0;
        wholeMonths += date.WholeMonth ? 1 : 0;
        anyTime |= date.TimeOfDay > 0;
        if (cell is DateTime typed)
        {
            anyDateCell = true;
            anyDateCellPastTwelfth |= typed.Day > 12;
            anyLocal |= typed.Kind == DateTimeKind.Local;
            return;
        }

        anyShift |= date.Offset is not (null or 0);
        anySerial |= date.IsSerial;
    }

    [MethodImpl(HotPath.Optimized)]
    public Stamps Resolve()
    {
        long[] midnights = days.Resolve(),
            ticks = new long[dayIndexes.Count];

        // Local midnights, such as (Get-Date).Date, name calendar days, and in UTC they would fall on other ones.
        bool daysOnly = !anyTime && !anyShift;
        for (int i = 0; i < ticks.Length; i++)
        {
            ticks[i] = midnights[dayIndexes[i]] + (daysOnly ? 0 : sinceMidnight[i]);
        }

        WarnOfMixtures(daysOnly);
        bool utc = withOffset > 0 && !(daysOnly && anyLocal);
        return new(ticks, utc ? DateTimeKind.Utc : DateTimeKind.Unspecified, daysOnly, wholeMonths > 0);
    }

    private void WarnOfMixtures(bool daysOnly)
    {
        string column = CellText.Quote(name);
        if (anySerial)
        {
            log.Warn(
                $"numbers in {column} were read as a spreadsheet's dates, counted from 1900. "
                    + "If they are times, pass -As FailureTimes."
            );
        }

        if (!daysOnly && withoutTime > 0)
        {
            log.Warn(
                $"{column} has no time of day in {Wording.Count(withoutTime, log.RowNoun)}, so midnight was taken. "
                    + "-Interval 1 counts whole days instead."
            );
        }

        if (!daysOnly && withOffset > 0 && withOffset < dayIndexes.Count)
        {
            log.Warn(
                $"{column} has no offset from UTC in {Wording.Count(dayIndexes.Count - withOffset, log.RowNoun)}, "
                    + "unlike the rest, so UTC was taken."
            );
        }

        if (anyDateCell && !anyDateCellPastTwelfth && days.AnyInDoubt)
        {
            log.Warn(
                $"{column} mixes text with date cells that all fall on the first 12 days of a month. "
                    + "The spreadsheet has probably swapped "
                    + "their day and month on opening a CSV file: import that file instead."
            );
        }
    }
}
