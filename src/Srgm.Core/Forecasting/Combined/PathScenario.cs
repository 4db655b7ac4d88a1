using Srgm.Core.Numerics;

namespace Srgm.Core.Forecasting;

/// <summary>What the paths of one forecast share: the present, from which they count working time in lengths of the history.</summary>
internal sealed record PathClock(double EndTime, double Length, WeeklyRhythm Rhythm)
{
    private readonly double present = Rhythm.WorkingTime(EndTime);

    public double Ahead(double time) => Math.Max(0, Rhythm.WorkingTime(time) - present) / Length;

    public double Width(double from, double length) => Rhythm.Length(from, length) / Length;
}

/// <summary>The bursts that scatter a count further than Poisson.</summary>
/// <param name="Variance">The squared coefficient of variation that they add to a stretch no longer than one burst.</param>
/// <param name="Duration">How long one lasts.</param>
internal readonly record struct Bursts(double Variance, double Duration)
{
    public double VarianceOver(double length) => length > Duration ? Variance * Duration / length : Variance;
}

/// <summary>
/// One future of the combined forecast: an intensity at a few times ahead, whose logarithm runs straight between them. From
/// the last of them it follows the shape of its tail.
/// </summary>
/// <param name="times">From 0, on the <see cref="PathClock"/>.</param>
/// <param name="tail">On the clock of the history, where the present is 1.</param>
internal sealed class PathScenario(PathClock clock, double[] times, double[] logRates, GrowthShape tail, Bursts bursts)
    : IBurstyScenario
{
    private readonly double[] rates = Array.ConvertAll(logRates, Math.Exp);
    private readonly double reach = times[times.Length - 1],
        tailLevel = Math.Exp(logRates[times.Length - 1]) / Math.Max(1e-300, tail.Intensity(1 + times[times.Length - 1]));

    /// <summary>That of an average day of the week.</summary>
    public double Intensity(double time) => Rate(clock.Ahead(time)) / clock.Length;

    public double ExpectedFailures(double from, double length) => Count(from, length).Mean;

    public double Reliability(double from, double missionTime) => Count(from, missionTime).ZeroProbability;

    public double RemainingFaults(double time) => ExpectedFailures(time, double.PositiveInfinity);

    /// <summary>The failures in a stretch: Poisson about this path, and scattered further by the bursts.</summary>
    public NegativeBinomialCount Count(double from, double length)
    {
        double time = clock.Ahead(from),
            left = clock.Width(from, length),
            rate = Rate(time),
            mean = 0,
            squares = 0;
        for (int step = StepAt(time); step < times.Length - 1 && left > 0; step++)
        {
            double width = Math.Min(left, times[step + 1] - time),
                change = Slope(step) * width,
                next = width < left ? rates[step + 1] : rate * Math.Exp(change),
                mass = width * (Math.Abs(change) < 1e-5 ? (rate + next) / 2 : (next - rate) / change);
            mean += mass;
            squares += mass * (rate + next) / 2;
            (time, left, rate) = (times[step + 1], left - width, next);
        }

        if (left > 0)
        {
            double mass = tailLevel * tail.Mass(1 + time, left);
            mean += mass;
            squares += mass * rate;
        }

        // Bursts average out over the time in which the failures fall, (∫λ)² / ∫λ², which on a falling path is not all of it.
        return new(mean, bursts.VarianceOver(mean * mean / squares));
    }

    private double Rate(double time)
    {
        if (time >= reach)
        {
            return tailLevel * tail.Intensity(1 + time);
        }

        int step = StepAt(time);
        return rates[step] * Math.Exp(Slope(step) * (time - times[step]));
    }

    private int StepAt(double time) =>
        time >= reach ? times.Length - 1 : Array.BinarySearch(times, time) is var found && found >= 0 ? found : ~found - 1;

    private double Slope(int step) => (logRates[step + 1] - logRates[step]) / (times[step + 1] - times[step]);
}
