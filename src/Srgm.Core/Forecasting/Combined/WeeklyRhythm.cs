using Srgm.Core.Data;

namespace Srgm.Core.Forecasting;

/// <summary>
/// A clock of working time, which runs faster on the weekdays that bring more failures. A whole week keeps its length. The
/// combined forecast runs on this clock, so a quiet Sunday is little evidence and a coming one brings few failures.
/// </summary>
internal sealed class WeeklyRhythm
{
    private const int Week = 7,
        FewestWeeks = 3;

    // Seven weekdays without a rhythm give a chi-square above this about one time in sixteen.
    private const double ChanceChiSquare = 12;

    private readonly Weekdays calendar;
    private readonly double[] paces,
        passed = new double[Week + 1];

    private WeeklyRhythm(Weekdays calendar, double[] paces)
    {
        (this.calendar, this.paces) = (calendar, paces);
        for (int day = 0; day < Week; day++)
        {
            passed[day + 1] = passed[day] + paces[day];
        }
    }

    /// <summary>Working time is the data's own time.</summary>
    public static WeeklyRhythm None { get; } = new(new(1, 0), [1, 1, 1, 1, 1, 1, 1]);

    /// <summary>
    /// Each weekday's share of the failures, shrunk towards a seventh by as much as chance and bursts could explain. Only the
    /// time from the first failure to the last is read, so a quiet day changes nothing.
    /// </summary>
    public static WeeklyRhythm Of(FailureHistory data, DailyFailures[] days, Weekdays calendar)
    {
        int[] numbers = Array.ConvertAll(days, day => (int)calendar.DayAt(day.Time));
        int length = days.Length == 0 ? 0 : numbers[days.Length - 1] - numbers[0] + 1;
        if (length < FewestWeeks * Week || !CountsByDay(data, calendar))
        {
            return None;
        }

        double[] seen = new double[Week],
            rates = new double[Week];
        int Occurrences(int weekday) => (length + Week - 1 - ((weekday - (numbers[0] % Week) + Week) % Week)) / Week;
        for (int i = 0; i < days.Length; i++)
        {
            seen[numbers[i] % Week] += days[i].Count;
            rates[numbers[i] % Week] += days[i].Count / Occurrences(numbers[i] % Week);
        }

        double total = seen.Sum(),
            mean = rates.Average();
        double[] raw = Array.ConvertAll(rates, rate => rate / mean);
        double chiSquare = raw.Sum(pace => (pace - 1) * (pace - 1)) * total / Week / Dispersion(days, numbers, raw);
        double trust = Math.Min(1 - (1 / total), 1 - Math.Pow(ChanceChiSquare / chiSquare, 2));
        return trust > 0 ? new(calendar, Array.ConvertAll(raw, pace => 1 + (trust * (pace - 1)))) : None;
    }

    /// <summary>The working time at a time, from an origin of no meaning.</summary>
    public double WorkingTime(double time)
    {
        if (this == None || double.IsInfinity(time))
        {
            return time;
        }

        double day = calendar.DayAt(time),
            weeks = Math.Floor(day / Week),
            within = day - (Week * weeks);
        int weekday = Math.Max(0, Math.Min(Week - 1, (int)within));
        return calendar.DayLength * ((Week * weeks) + passed[weekday] + (paces[weekday] * (within - weekday)));
    }

    /// <summary>The inverse of <see cref="WorkingTime"/>.</summary>
    public double TimeAt(double workingTime)
    {
        if (this == None)
        {
            return workingTime;
        }

        double weeks = Math.Floor(workingTime / calendar.DayLength / Week),
            within = (workingTime / calendar.DayLength) - (Week * weeks);
        int weekday = Math.Max(0, Array.FindLastIndex(passed, Week - 1, start => start <= within));
        return calendar.TimeAt((Week * weeks) + weekday + ((within - passed[weekday]) / paces[weekday]));
    }

    /// <summary>The working time in a stretch, whose length may be infinite.</summary>
    public double Length(double from, double length)
    {
        if (this == None || double.IsInfinity(length))
        {
            return length;
        }

        // A difference of two working times would lose a sliver to rounding.
        double day = calendar.DayAt(from) % Week;
        return (day % 1) + (length / calendar.DayLength) <= 1
            ? length * paces[(int)day]
            : WorkingTime(from + length) - WorkingTime(from);
    }

    /// <summary>The most working time that a stretch of this length holds. It then starts or ends at a midnight.</summary>
    public double Busiest(double length) =>
        Enumerable
            .Range(0, Week)
            .Select(day => calendar.TimeAt(day))
            .Max(midnight => Math.Max(Between(midnight, midnight + length), Between(midnight - length, midnight)));

    private double Between(double from, double to) => WorkingTime(to) - WorkingTime(from);

    private static bool CountsByDay(FailureHistory data, Weekdays calendar)
    {
        for (int i = 0; i < data.IntervalEnds.Length; i++)
        {
            double start = i == 0 ? 0 : data.IntervalEnds[i - 1];
            if (data.IntervalCounts[i] > 0 && data.IntervalEnds[i] - start >= 1.1 * calendar.DayLength)
            {
                return false;
            }
        }

        return true;
    }

    // Pearson's statistic for how each week's failures fall on its days, over its degrees of freedom. A week of n failures adds
    // sum(seen² / expected) - n. Weeks count by their size, so that one bulk import shows as the burst that it is.
    private static double Dispersion(DailyFailures[] days, int[] numbers, double[] paces)
    {
        double statistic = 0,
            total = 0,
            thisWeek = 0,
            largest = 0;
        for (int i = 0; i < days.Length; i++)
        {
            double count = days[i].Count;
            statistic += count * count * Week / paces[numbers[i] % Week];
            (total, thisWeek, largest) = (total + count, thisWeek + count, Math.Max(largest, count));
            if (i == days.Length - 1 || numbers[i + 1] / Week > numbers[i] / Week)
            {
                (statistic, thisWeek) = (statistic - (thisWeek * thisWeek), 0);
            }
        }

        return Math.Max(Math.Max(1, statistic / (total * (Week - 1))), largest * largest / total);
    }
}
