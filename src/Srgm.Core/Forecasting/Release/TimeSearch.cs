namespace Srgm.Core.Forecasting;

/// <summary>A bounded search of the future, so that a target that is never met is an answer and not an endless loop.</summary>
internal static class TimeSearch
{
    /// <summary>The search ends this many lengths of the history after its end.</summary>
    private const double MostHistories = 1e6;

    /// <summary>
    /// Times after the end: close together while an S-shaped curve may still turn, and then ever further apart.
    /// </summary>
    public static IEnumerable<double> Grid(double endTime)
    {
        for (double offset = 1.0 / 64; offset < MostHistories; offset *= offset < 16 ? 1.4 : 4)
        {
            yield return endTime * (1 + offset);
        }

        yield return endTime * (1 + MostHistories);
    }

    /// <summary>The first time from the end onwards at which a condition holds, or infinity.</summary>
    public static double First(double endTime, Func<double, bool> holds, WorkMonitor monitor)
    {
        double before = endTime;
        if (holds(endTime))
        {
            return endTime;
        }

        foreach (double time in Grid(endTime))
        {
            monitor.Check();
            if (holds(time))
            {
                return Bisect(before, time, holds, monitor);
            }

            before = time;
        }

        return double.PositiveInfinity;
    }

    /// <summary>
    /// Where a condition starts to hold. Bisection needs no finite values, and ends on the side where it does hold.
    /// </summary>
    public static double Bisect(double fails, double passes, Func<double, bool> holds, WorkMonitor monitor)
    {
        while (passes - fails > 1e-12 * passes)
        {
            monitor.Check();
            double middle = (fails + passes) / 2;
            (fails, passes) = holds(middle) ? (fails, middle) : (middle, passes);
        }

        return passes;
    }
}
