using Srgm.Core.Import.Cells;

namespace Srgm.Core.Import.Timelines;

/// <summary>
/// Equal stretches of the calendar, such as days, weeks or months, numbered from the one that starts at an anchor.
/// </summary>
/// <param name="step">Their length in ticks, where <paramref name="months"/> is 0.</param>
internal sealed class CalendarPeriods(long anchor, long step, int months)
{
    private const long Day = TimeSpan.TicksPerDay;

    public string Noun =>
        months > 0 ? (months == 1 ? "month" : $"{months} months")
        : step == Day ? "day"
        : step == 7 * Day ? "week"
        : step % Day == 0 ? $"{step / Day} days"
        : new TimeSpan(step).ToString("c");

    public bool AreDays => months == 0 && step == Day;

    public static CalendarPeriods Days { get; } = new(0, Day, 0);

    public static CalendarPeriods Months { get; } = new(0, 0, 1);

    /// <summary>The periods that a table's dates label, or null if they are times of day with no common step.</summary>
    /// <param name="labels">Distinct, in rising order.</param>
    /// <param name="closing">Each date is its period's last day, and not its first.</param>
    public static CalendarPeriods? Labelled(long[] labels, DateValues stamps, bool closing)
    {
        long[] steps = Steps(labels);
        return stamps.DaysOnly
            ? OfMonths(labels, stamps, lastDays: false) ?? OfMonths(labels, stamps, lastDays: true)
                ?? OfDays(labels, steps, closing)
            : OfTimesOfDay(labels, steps);
    }

    /// <summary>From each label to the next.</summary>
    public static long[] Steps(long[] labels) => [.. labels.Skip(1).Select((label, i) => label - labels[i])];

    public long Start(long period) =>
        months == 0 ? anchor + period * step : new DateTime(anchor).AddMonths((int)period * months).Ticks;

    public long At(long ticks) =>
        months == 0 ? Floor(ticks - anchor, step) : Floor(MonthsBetween(new(anchor), new(ticks)), months);

    /// <summary>Null unless every label is the first day of a month, or every one the last.</summary>
    private static CalendarPeriods? OfMonths(long[] labels, DateValues stamps, bool lastDays)
    {
        DateTime[] firsts = Array.ConvertAll(labels, label => new DateTime(label + (lastDays ? Day : 0)));
        if ((labels.Length < 2 && !stamps.WholeMonths) || !Array.TrueForAll(firsts, date => date.Day == 1))
        {
            return null;
        }

        long divisor = firsts.Aggregate(0L, (common, date) => CommonDivisor(common, MonthsBetween(firsts[0], date)));
        int apart = (int)Math.Max(1, divisor);
        return new(firsts[0].AddMonths(lastDays ? -apart : 0).Ticks, 0, apart);
    }

    /// <summary>Whole weeks, of which some may be missing, or any one step; otherwise single days.</summary>
    private static CalendarPeriods OfDays(long[] labels, long[] steps, bool closing)
    {
        long divisor = steps.Aggregate(0L, CommonDivisor);
        bool regular =
            steps.Length > 1 ? divisor % (7 * Day) == 0 || Array.TrueForAll(steps, step => step == divisor) : divisor == 7 * Day;
        return regular ? new(labels[0] + (closing ? Day : 0), divisor, 0) : Days;
    }

    private static CalendarPeriods? OfTimesOfDay(long[] labels, long[] steps)
    {
        long least = steps.Length > 1 ? steps.Min() : 0;
        bool regular =
            least >= TimeSpan.TicksPerMinute
            && Array.TrueForAll(steps, step => step % least == 0)
            && steps.Count(step => step == least) > steps.Length / 2;
        return regular ? new(labels[0], least, 0) : null;
    }

    private static int MonthsBetween(DateTime from, DateTime to) => 12 * (to.Year - from.Year) + to.Month - from.Month;

    private static long Floor(long value, long divisor) => value / divisor - (value % divisor < 0 ? 1 : 0);

    private static long CommonDivisor(long a, long b) => b == 0 ? a : CommonDivisor(b, a % b);
}
