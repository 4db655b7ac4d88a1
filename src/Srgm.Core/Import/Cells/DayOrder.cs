using System.Globalization;
using System.Runtime.CompilerServices;

namespace Srgm.Core.Import.Cells;

/// <summary>
/// The distinct days of a column, and the one order of day, month and year, and the one language, that fit them all.
/// </summary>
internal sealed class DayOrder(string column, CultureInfo? culture, ImportLog log)
{
    private const int FirstYear = 1900,
        LastYear = 2200;

    private readonly Dictionary<WrittenDay, int> indexes = [];
    private readonly List<Entry> entries = [];
    private Dictionary<string, int> months = [];
    private int latest;

    private enum Order
    {
        DayMonthYear,
        MonthDayYear,
        YearMonthDay,
    }

    /// <summary>Some day was written in numbers whose order the cell alone does not fix.</summary>
    public bool AnyInDoubt => entries.Exists(entry => entry.Day.Shape != DayShape.YearFirst);

    [MethodImpl(HotPath.Optimized)]
    public int IndexOf(WrittenDay day, object cell, int row, bool kept)
    {
        // Exports are mostly in order of date.
        if ((entries.Count == 0 || !entries[latest].Day.Equals(day)) && !indexes.TryGetValue(day, out latest))
        {
            indexes[day] = latest = entries.Count;
            entries.Add(new(day, cell, row));
        }

        entries[latest].Kept |= kept;
        return latest;
    }

    /// <summary>The midnight, in ticks, of each day by its index.</summary>
    public long[] Resolve()
    {
        months = MonthNames.Resolve(
            [.. entries.Select(entry => entry.Day.MonthName).OfType<string>().Distinct()],
            column,
            culture,
            log
        );
        Order[] all = [Order.DayMonthYear, Order.MonthDayYear, Order.YearMonthDay];
        if (entries.Find(entry => entry.Kept && all.All(order => DateOf(entry.Day, order) is null)) is { } impossible)
        {
            throw log.Refusal(
                "InvalidCell",
                impossible.Row,
                $"{CellText.Quote(impossible.Cell)} in {CellText.Quote(column)} is not a day between "
                    + $"{FirstYear} and {LastYear}. Correct it, or pass -Culture or -DateFormat if it follows another calendar."
            );
        }

        var witnesses = entries.FindAll(entry => all.Any(order => DateOf(entry.Day, order) is not null));
        Entry? Misfit(Order order) => witnesses.Find(entry => DateOf(entry.Day, order) is null);
        Order[] allowed = CultureOrder() is { } stated ? [stated] : all,
            fitting = [.. allowed.Where(order => Misfit(order) is null)];
        if (fitting.Length == 0)
        {
            var clashes = allowed
                .Take(2)
                .Select(order =>
                    $"{CellText.Quote(Misfit(order)!.Cell)} in {log.Row(Misfit(order)!.Row)} is not {Describe(order)}"
                );
            throw log.Refusal(
                "InvalidCell",
                $"in {CellText.Quote(column)}, {Wording.List(clashes)}. "
                    + (
                        allowed.Length == 1
                            ? "Pass the -Culture that wrote the file, or -DateFormat."
                            : "Write every date in one order."
                    )
            );
        }

        var chosen = Choose(fitting, witnesses);
        if (AnyInDoubt)
        {
            log.Note($"Dates are {Describe(chosen)}.");
        }

        return [.. entries.Select(entry => DateOf(entry.Day, chosen)?.Ticks ?? 0)];
    }

    private static string Describe(Order order) =>
        order switch
        {
            Order.DayMonthYear => "day-month-year",
            Order.MonthDayYear => "month-day-year",
            _ => "year-month-day",
        };

    private Order Choose(Order[] fitting, List<Entry> witnesses)
    {
        long Span(Order order) =>
            witnesses.Max(entry => DateOf(entry.Day, order)!.Value.Ticks)
            - witnesses.Min(entry => DateOf(entry.Day, order)!.Value.Ticks);

        var first = fitting[0];
        foreach (var rival in fitting.Skip(1))
        {
            // Nearly every 17/04/25 could also be year first, which is rare, and gives itself away by
            // scattering the days over decades.
            if (
                entries.Find(entry => entry.Kept && DateOf(entry.Day, first) != DateOf(entry.Day, rival)) is { } entry
                && (rival != Order.YearMonthDay || Span(rival) <= Span(first))
            )
            {
                string Reading(Order order) =>
                    DateOf(entry.Day, order)!.Value.ToString("d MMMM yyyy", CultureInfo.InvariantCulture);
                string Example(Order order) =>
                    order switch
                    {
                        Order.DayMonthYear => "en-GB",
                        Order.MonthDayYear => "en-US",
                        _ => "ja-JP",
                    };
                throw log.Refusal(
                    "AmbiguousDates",
                    entry.Row,
                    $"{CellText.Quote(entry.Cell)} in {CellText.Quote(column)} may be {Reading(first)} or "
                        + $"{Reading(rival)}, and no other date settles it. "
                        + $"Pass -Culture {Example(first)} or -Culture {Example(rival)}, or -DateFormat."
                );
            }
        }

        return first;
    }

    private Order? CultureOrder()
    {
        if (culture?.DateTimeFormat.ShortDatePattern is not { } pattern)
        {
            return null;
        }

        int month = pattern.IndexOf('M');
        return pattern.IndexOf('y') >= month ? (pattern.IndexOf('d') < month ? Order.DayMonthYear : Order.MonthDayYear)
            : entries.Exists(entry => entry.Day.Shape == DayShape.YearLast) ? null
            : Order.YearMonthDay;
    }

    private DateTime? DateOf(WrittenDay day, Order order) =>
        (day.Shape, order) switch
        {
            (DayShape.YearFirst, _) => Date(day.First, day.MonthName is null ? day.Second : months[day.MonthName], day.Third),
            (_, Order.DayMonthYear) => Date(day.Third, day.Second, day.First),
            (_, Order.MonthDayYear) => Date(day.Third, day.First, day.Second),
            (DayShape.Short, _) => Date(day.First, day.Second, day.Third),
            _ => null,
        };

    private DateTime? Date(int year, int month, int day)
    {
        year = WrittenDate.FullYear(year);
        if (year is >= FirstYear and <= LastYear)
        {
            return month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
                ? new DateTime(year, month, day)
                : null;
        }

        try
        {
            // Thai and Persian years.
            return culture?.Calendar.ToDateTime(year, month, day, 0, 0, 0, 0) is { Year: >= FirstYear and <= LastYear } date
                ? date
                : null;
        }
        catch (ArgumentOutOfRangeException)
        {
            return null;
        }
    }

    private sealed record Entry(WrittenDay Day, object Cell, int Row)
    {
        public bool Kept { get; set; }
    }
}
