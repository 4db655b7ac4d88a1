using System.Globalization;
using System.Runtime.CompilerServices;

namespace Srgm.Core.Import.Cells;

/// <summary>
/// The distinct days of a column, and the one order of day, month and year, and the one language, that fit them all.
/// </summary>
internal sealed class DayOrder(string column, CultureInfo? culture, Place place)
{
    public const int FirstYear = 1900,
        LastYear = 2200;

    private static readonly Order[] Orders = [Order.DayMonthYear, Order.MonthDayYear, Order.YearMonthDay];

    private readonly Dictionary<WrittenDay, int> indexes = [];
    private readonly List<Entry> entries = [];
    private Dictionary<string, int> months = [];
    private int latest;
    private Order? chosen;

    private enum Order
    {
        DayMonthYear,
        MonthDayYear,
        YearMonthDay,
    }

    /// <summary>The first cell that has no year.</summary>
    public Entry? Yearless => entries.Find(entry => entry.Kept && entry.Day.Shape == DayShape.NoYear);

    public bool AllYearless => entries.TrueForAll(entry => !entry.Kept || entry.Day.Shape == DayShape.NoYear);

    /// <summary>See <see cref="DateValues.HalfConverted"/>. In text, one or two such dates can be chance.</summary>
    public bool IsHalfConverted(bool anyDateCell)
    {
        var converted = entries.FindAll(entry => entry.Day is { Shape: DayShape.YearFirst, MonthName: null });
        return converted.Count >= (anyDateCell ? 1 : 3)
            && converted.TrueForAll(entry => entry.Day.Third <= 12)
            && entries.Exists(entry => entry.Day.HasOpenOrder);
    }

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

    /// <summary>-1 if no row of that day has been kept.</summary>
    public int IndexIfKept(WrittenDay day) => indexes.TryGetValue(day, out int index) && entries[index].Kept ? index : -1;

    /// <summary>The midnight, in ticks, of each day by its index.</summary>
    public long[] Resolve(List<string> notes)
    {
        months = ResolveMonths();
        if (Yearless is { } yearless && !AllYearless)
        {
            throw place.Refusal(
                "InvalidCell",
                yearless.Row,
                $"{CellText.Quote(yearless.Cell)} in {CellText.Quote(column)} has no year, unlike other dates there. Correct it."
            );
        }

        if (entries.Find(entry => entry.Kept && Orders.All(order => DateOf(entry.Day, order) is null)) is { } impossible)
        {
            throw place.Refusal(
                "InvalidCell",
                impossible.Row,
                $"{CellText.Quote(impossible.Cell)} in {CellText.Quote(column)} is not a day between "
                    + $"{FirstYear} and {LastYear}. Correct it, or pass -Culture or -DateFormat if it follows another calendar."
            );
        }

        var witnesses = entries.FindAll(entry => Orders.Any(order => DateOf(entry.Day, order) is not null));
        Entry? Misfit(Order order) => witnesses.Find(entry => DateOf(entry.Day, order) is null);
        Order[] allowed = CultureOrder() is { } stated ? [stated] : Orders,
            fitting = [.. allowed.Where(order => Misfit(order) is null)];
        if (fitting.Length == 0)
        {
            string Clash(Order order) =>
                $"{CellText.Quote(Misfit(order)!.Cell)} in {place.Row(Misfit(order)!.Row)} is not {Describe(order)}";
            string remedy =
                allowed.Length == 1 ? "Pass the -Culture that wrote the file, or -DateFormat." : "Write every date in one order.";
            string clashes = Wording.List(allowed.Take(2).Select(Clash));
            throw place.Refusal("InvalidCell", $"in {CellText.Quote(column)}, {clashes}. {remedy}");
        }

        chosen = Choose(fitting, witnesses);
        if (entries.Exists(entry => entry.Day.HasOpenOrder))
        {
            notes.Add($"Dates are {Describe(chosen.Value)}.");
        }

        return Midnights(chosen.Value);
    }

    /// <summary>The midnights in the order that fits most days, the lead's where several do; 0 for a misfit.</summary>
    public long[] ResolveLike(DayOrder lead)
    {
        try
        {
            months = ResolveMonths();
        }
        catch (SrgmException)
        {
            // The names mean other months in other languages, and the lead has settled those that it shares.
            months = lead.months;
        }

        var best = lead.entries.Exists(entry => entry.Day.HasOpenOrder) ? lead.chosen : null;
        int Fits(Order order) => entries.Count(entry => DateOf(entry.Day, order) is not null);
        return Midnights(Orders.Prepend(best ?? CultureOrder() ?? Orders[0]).OrderByDescending(Fits).First());
    }

    private static string Describe(Order order) =>
        order switch
        {
            Order.DayMonthYear => "day-month-year",
            Order.MonthDayYear => "month-day-year",
            _ => "year-month-day",
        };

    private static string CultureWith(Order order) =>
        order switch
        {
            Order.DayMonthYear => "en-GB",
            Order.MonthDayYear => "en-US",
            _ => "ja-JP",
        };

    private long[] Midnights(Order order) => [.. entries.Select(entry => DateOf(entry.Day, order)?.Ticks ?? 0)];

    private Dictionary<string, int> ResolveMonths() =>
        MonthNames.Resolve([.. entries.Select(entry => entry.Day.MonthName).OfType<string>().Distinct()], column, culture, place);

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
                throw place.Refusal(
                    "AmbiguousDates",
                    entry.Row,
                    $"{CellText.Quote(entry.Cell)} in {CellText.Quote(column)} may be {Reading(first)} or "
                        + $"{Reading(rival)}, and no other date settles it. "
                        + $"Pass -Culture {CultureWith(first)} or -Culture {CultureWith(rival)}, or -DateFormat."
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
            (DayShape.YearFirst or DayShape.NoYear, _) => Date(day.First, MonthOf(day), day.Third),
            (_, Order.DayMonthYear) => Date(day.Third, day.Second, day.First),
            (_, Order.MonthDayYear) => Date(day.Third, day.First, day.Second),
            (DayShape.Short, _) => Date(day.First, day.Second, day.Third),
            _ => null,
        };

    private int MonthOf(WrittenDay day) =>
        day.MonthName is null ? day.Second
        : months.TryGetValue(day.MonthName, out int month) ? month
        : 0;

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

    public sealed record Entry(WrittenDay Day, object Cell, int Row)
    {
        public bool Kept { get; set; }
    }
}
