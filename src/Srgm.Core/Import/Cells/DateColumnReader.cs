using System.Runtime.CompilerServices;

namespace Srgm.Core.Import.Cells;

/// <summary>Gathers a column of dates, whose order of day and month is known only once all of them have been seen.</summary>
/// <param name="inUtc">The column's name says that stamps without an offset are in UTC.</param>
internal sealed class DateColumnReader(string name, DateStyle style, Place place, bool inUtc = false)
{
    private readonly DateReader reader = new(style);
    private readonly DayOrder days = new(name, style.Culture, place);
    private readonly List<int> dayIndexes = [];
    private readonly BlockList<long> sinceMidnight = new();
    private int withOffset,
        withoutTime,
        wholeMonths;
    private long latestTime;
    private bool anySerial,
        anyShift,
        anyDateCell,
        anyLostLetters;

    public WrittenDate? Read(object? cell) => reader.Read(cell);

    /// <summary>Whether a cell's text names a day that has been added, so that only its time is news.</summary>
    /// <param name="length">Negative where the text is not to be had.</param>
    [MethodImpl(HotPath.Inlined)]
    public bool IsCached(char[] text, int length, out CachedStamp stamp)
    {
        stamp = default;
        return reader.DayCache?.TryFind(text, length, out stamp) == true
            && (stamp.Day.Index >= 0 || (stamp.Day.Index = days.IndexIfKept(stamp.Day.Written)) >= 0);
    }

    [MethodImpl(HotPath.Inlined)]
    public void Add(in CachedStamp stamp)
    {
        dayIndexes.Add(stamp.Day.Index);
        sinceMidnight.Add(stamp.Time);
        withOffset += stamp.IsUtc ? 1 : 0;
        withoutTime += stamp.HasTime ? 0 : 1;
        latestTime = Math.Max(latestTime, stamp.Time);
    }

    /// <summary>Lets a row that is not kept help to settle the order of day and month.</summary>
    public void NoteDroppedDate(in WrittenDate date, object cell, int row)
    {
        if (date.Day.HasOpenOrder)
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
        latestTime = Math.Max(latestTime, date.TimeOfDay ?? 0);
        anySerial |= date.IsSerial;
        anyShift |= date.Offset is not (null or 0) || cell is DateTime { Kind: DateTimeKind.Local };
        anyDateCell |= cell is DateTime;
        anyLostLetters |= dayIndexes.Count == 1 && cell is string text && text.IndexOfAny(['?', '\uFFFD']) >= 0;
    }

    public DateValues Resolve()
    {
        List<string> notes = [];
        long[] ticks = Ticks(days.Resolve(notes));
        if (days.Yearless is { } yearless && ticks.Length > 0)
        {
            var start = style.Start
                ?? throw place.Refusal(
                    "InvalidCell",
                    yearless.Row,
                    $"{CellText.Quote(yearless.Cell)} in {CellText.Quote(name)} has no year. "
                        + "Pass -Start with the date when observation began."
                );
            AddYears(ticks, start);
            notes.Add("The dates have no year, and take it from -Start.");
        }

        // Midnights in some zone name calendar days, and in UTC they would fall on other ones.
        bool daysOnly = latestTime == 0,
            utc = (inUtc || withOffset > 0) && !(daysOnly && anyShift);
        return new(ticks, utc ? DateTimeKind.Utc : DateTimeKind.Unspecified, daysOnly, wholeMonths > 0)
        {
            Column = name,
            Notes = notes,
            FromSerials = anySerial,
            RowsWithoutTime = daysOnly ? 0 : withoutTime,
            RowsWithoutOffset = daysOnly || inUtc || withOffset == 0 ? 0 : ticks.Length - withOffset,
            HalfConverted = days.IsHalfConverted(anyDateCell),
            LostAmPm = anyLostLetters && !daysOnly && latestTime < 13 * TimeSpan.TicksPerHour,
        };
    }

    /// <summary>
    /// The ticks of a lesser column, which must not cost the import: where its own cells leave the order of day and month open
    /// it follows the resolved <paramref name="lead"/>, and a day that cannot be read is 0.
    /// </summary>
    public long[] ResolveLike(DateColumnReader lead)
    {
        long[] ticks = Ticks(days.ResolveLike(lead.days));
        if (days.Yearless is null || ticks.Length == 0)
        {
            return ticks;
        }

        try
        {
            if (style.Start is { } start && Array.IndexOf(ticks, 0) < 0 && days.AllYearless)
            {
                AddYears(ticks, start);
                return ticks;
            }
        }
        catch (SrgmException)
        {
            // 29 February fell in a year that has none.
        }

        return new long[ticks.Length];
    }

    [MethodImpl(HotPath.Optimized)]
    private long[] Ticks(long[] midnights)
    {
        long[] ticks = sinceMidnight.ToArray();
        for (int i = 0; i < ticks.Length; i++)
        {
            long midnight = midnights[dayIndexes[i]];
            ticks[i] = midnight == 0 || latestTime == 0 ? midnight : midnight + ticks[i];
        }

        return ticks;
    }

    private void AddYears(long[] ticks, DateTime start)
    {
        int[] years = MissingYears.Find(ticks, start);
        for (int i = 0; i < ticks.Length; i++)
        {
            var date = new DateTime(ticks[i]);
            if (years[i] is < DayOrder.FirstYear or > DayOrder.LastYear || date.Day > DateTime.DaysInMonth(years[i], date.Month))
            {
                throw place.Refusal(
                    "InvalidCell",
                    $"{CellText.Quote(name)} has no years, and by -Start one of its dates falls in "
                        + $"{Wording.Number(years[i])}, which cannot be. Pass the -Start of the right year."
                );
            }

            ticks[i] = date.AddYears(years[i] - MissingYears.Placeholder).Ticks;
        }
    }
}
