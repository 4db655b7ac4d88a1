using Srgm.Core.Import.Cells;

namespace Srgm.Core.Import.Interpretation;

/// <summary>Signs that numbers which can be read are not what they seem.</summary>
internal static class Doubts
{
    /// <summary>
    /// Times that crowd together far from 0 are usually dates or readings of a clock that did not start with testing.
    /// </summary>
    public static void OfOrigin(double[] times, Column column, ImportLog log)
    {
        if (times.Length > 3 && times[0] > 5 * (times[times.Length - 1] - times[0]) && times[times.Length - 1] > times[0])
        {
            log.Warn(
                $"{column.Quoted} starts at {Wording.Number(times[0])}, far from 0, and all the time before counts as observed. "
                    + "If these are dates, pass -As Dates; if testing began later, cut the data with Select-FailureData -From."
            );
        }
    }

    /// <summary>Failures do not come by the clock: evenly spaced dates label intervals whose counts were not found.</summary>
    public static void OfRegularDates(long[] ticks, Column column, ImportOptions options, ImportLog log)
    {
        bool regular = ticks.Length >= 5 && ticks[1] != ticks[0] && options.As is null;
        for (int i = 2; regular && i < ticks.Length; i++)
        {
            regular = ticks[i] - ticks[i - 1] == ticks[1] - ticks[0];
        }

        if (regular)
        {
            log.Warn(
                $"the dates in {column.Quoted} are evenly spaced, but each was taken for one failure. "
                    + $"Pass {options.CountParameter} if they label counts, or -As Dates to confirm."
            );
        }
    }

    /// <summary>
    /// A date that stands years apart from all others is usually a placeholder or a slip, and it stretches the whole clock.
    /// </summary>
    public static void OfStrayDate(long[] ticks, long first, long last, Column column, ImportOptions options, ImportLog log)
    {
        const long Year = 365 * TimeSpan.TicksPerDay;
        long second = last,
            lastButOne = first;
        foreach (long stamp in ticks)
        {
            second = stamp > first && stamp < second ? stamp : second;
            lastButOne = stamp < last && stamp > lastButOne ? stamp : lastButOne;
        }

        bool early = options.Start is null && second - first > Math.Max(Year, 4 * (last - second));
        if (second < lastButOne && (early || last - lastButOne > Math.Max(Year, 10 * (lastButOne - first))))
        {
            log.Warn(
                $"{CellText.Of(new DateTime(early ? first : last))} in {column.Quoted} lies far from all the other dates. "
                    + $"Correct it if it is wrong{(early ? ", or pass -Start" : "")}."
            );
        }
    }

    public static void OfLastValue(double[] values, int first, int last, Observations seen, ImportOptions options, ImportLog log)
    {
        double total = 0;
        for (int row = first; row < last; row++)
        {
            total += values[row];
        }

        if (options.As is null && last - first >= 4 && total >= 10 && Math.Abs(values[last] - total) <= 1e-9 * total)
        {
            log.Warn(
                $"{log.Row(seen.RowNumbers[last])} is the sum of those before it, and was read as data. "
                    + "If it is their total, remove it; if not, pass -As."
            );
        }
    }

    /// <summary>
    /// Compares running totals with the steps that should add up to them. Times may be in another unit than their gaps, and
    /// rounded.
    /// </summary>
    public static void OfTwins(
        double[] totals,
        double[] steps,
        Plan plan,
        Observations seen,
        ImportOptions options,
        ImportLog log
    )
    {
        bool counts = plan.Count is not null;
        double sum = 0,
            last = totals[totals.Length - 1],
            whole = 0;
        Array.ForEach(steps, step => whole += step);
        for (int row = 0; row < totals.Length && whole > 0; row++)
        {
            sum += steps[row];
            if (counts ? sum != totals[row] : Math.Abs(totals[row] - sum * last / whole) > 0.01 * last)
            {
                log.Warn(
                    $"{(plan.Count ?? plan.Time)!.Quoted} was used, "
                        + $"but from {log.Row(seen.RowNumbers[row])} on it disagrees with {plan.Twin!.Quoted}. "
                        + $"Correct one, or pass {(counts ? options.CountParameter : options.TimeParameter)} to choose."
                );
                return;
            }
        }
    }
}
