using System.Globalization;
using OxyPlot.Axes;
using Srgm.Core.Data;

namespace Srgm.Core.Reporting;

/// <summary>
/// An axis in the data's own time with ticks on round dates. OxyPlot's date axis counts weeks by number and lets its
/// labels collide on a narrow chart.
/// </summary>
internal sealed class DateAxis(Clock clock) : LinearAxis
{
    private const long Second = TimeSpan.TicksPerSecond,
        Minute = TimeSpan.TicksPerMinute,
        Hour = TimeSpan.TicksPerHour,
        Day = TimeSpan.TicksPerDay;

    private static readonly long[] Lengths =
    [
        Second,
        5 * Second,
        15 * Second,
        30 * Second,
        Minute,
        2 * Minute,
        5 * Minute,
        15 * Minute,
        30 * Minute,
        Hour,
        2 * Hour,
        3 * Hour,
        6 * Hour,
        12 * Hour,
        Day,
        2 * Day,
        4 * Day,
        7 * Day,
        14 * Day,
    ];

    private static readonly int[] Months = [1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200, 6000, 24000, 60000];

    private static readonly DateTime Widest = new(2000, 5, 20, 20, 20, 20);

    /// <summary>
    /// The closest ticks whose labels stay apart on an axis of this many pixels, and a title that supplies what they leave out.
    /// </summary>
    public static (DateTime[] Dates, string Format, string Title) Ticks(DateTime first, DateTime last, double pixels)
    {
        string MonthFormat(int months) =>
            months >= 12 ? "yyyy"
            : (last - first).Days < 365 ? "d MMM"
            : "MMM yyyy";
        bool oneDay = first.Date == last.Date;
        var fixedSteps = Lengths.Select(ticks => new Step(ticks, Every(ticks, first, last), Format(ticks, oneDay)));
        var monthSteps = Months.Select(n => new Step(30.0 * Day * n, EveryMonths(n, first, last), MonthFormat(n)));
        bool LeavesRoom(Step step) =>
            step.Ticks / (last - first).Ticks * Math.Max(100, pixels)
            >= TextMetrics.Width(Text(Widest, step.Format), Plot.FontSize) + 6;
        var (_, dates, format) = fixedSteps.Concat(monthSteps).First(LeavesRoom);
        string title =
            format.Contains("y") ? "Date"
            : !format.Contains("d") ? $"Time on {Text(first, "d MMM yyyy")}"
            : $"Date ({Text(first, "yyyy")}{(first.Year == last.Year ? "" : Text(last, "–yyyy"))})";
        return ([.. dates.DefaultIfEmpty(first)], format, title);
    }

    public override void GetTickValues(
        out IList<double> majorLabelValues,
        out IList<double> majorTickValues,
        out IList<double> minorTickValues
    )
    {
        var (dates, format, title) = Ticks(clock.DateAt(Minimum)!.Value, clock.DateAt(Maximum)!.Value, ScreenMax.X - ScreenMin.X);
        (Title, LabelFormatter) = (title, time => Text(clock.DateAt(time) ?? dates[0], format));
        majorLabelValues = majorTickValues = Array.ConvertAll(dates, date => clock.TimeAt(date)!.Value);
        minorTickValues = [];
    }

    private static string Text(DateTime date, string format) => date.ToString(format, CultureInfo.InvariantCulture);

    private static string Format(long length, bool oneDay) =>
        length >= Day ? "d MMM"
        : length < Minute ? "HH:mm:ss"
        : oneDay ? "HH:mm"
        : "d MMM HH:mm";

    // The calendar begins on a Monday, so weekly ticks fall on Mondays.
    private static IEnumerable<DateTime> Every(long length, DateTime first, DateTime last)
    {
        for (long tick = (first.Ticks + length - 1) / length * length; tick <= last.Ticks; tick += length)
        {
            yield return new(tick);
        }
    }

    private static IEnumerable<DateTime> EveryMonths(int months, DateTime first, DateTime last)
    {
        for (int month = first.Year * 12 / months * months; month < (last.Year * 12) + last.Month; month += months)
        {
            if (month >= 12 && new DateTime(month / 12, (month % 12) + 1, 1) is var date && date >= first)
            {
                yield return date;
            }
        }
    }

    private sealed record Step(double Ticks, IEnumerable<DateTime> Dates, string Format);
}
