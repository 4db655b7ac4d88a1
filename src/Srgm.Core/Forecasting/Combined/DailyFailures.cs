using Srgm.Core.Data;

namespace Srgm.Core.Forecasting;

/// <summary>The failures of one calendar day, or the day's share of a longer interval's.</summary>
/// <param name="Time">Their mean time, in the data's unit.</param>
internal sealed record DailyFailures(double Time, double Count)
{
    private const int MostShares = 31;

    /// <summary>The days that have failures, in order.</summary>
    public static DailyFailures[] Of(FailureHistory data, Weekdays calendar)
    {
        List<DailyFailures> days = [];
        double midnight = double.NegativeInfinity,
            moment = 0,
            count = 0;
        void Add(double time, double failures)
        {
            if (time >= midnight)
            {
                CloseDay();
                midnight = calendar.TimeAt(Math.Floor(calendar.DayAt(time)) + 1);
            }

            (moment, count) = (moment + (time * failures), count + failures);
        }

        void CloseDay()
        {
            if (count > 0)
            {
                days.Add(new(moment / count, count));
            }

            (moment, count) = (0, 0);
        }

        int exact = 0;
        void AddExactUpTo(double time)
        {
            for (; exact < data.ExactTimes.Length && data.ExactTimes[exact] <= time; exact++)
            {
                Add(data.ExactTimes[exact], 1);
            }
        }

        for (int interval = 0; interval < data.IntervalEnds.Length; interval++)
        {
            double start = interval == 0 ? 0 : data.IntervalEnds[interval - 1],
                width = data.IntervalEnds[interval] - start,
                shares = Math.Min(MostShares, Math.Max(1, Math.Round(width / calendar.DayLength)));
            for (int share = 0; share < shares && data.IntervalCounts[interval] > 0; share++)
            {
                double time = start + (width * (share + 0.5) / shares);
                AddExactUpTo(time);
                Add(time, data.IntervalCounts[interval] / shares);
            }
        }

        AddExactUpTo(double.PositiveInfinity);
        CloseDay();
        return [.. days];
    }
}
