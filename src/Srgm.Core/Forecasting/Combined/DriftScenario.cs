namespace Srgm.Core.Forecasting;

/// <summary>
/// One future of a hypothesis: a value for its level, and a normal score that says which way the level drifts. The drift
/// keeps the mean and stops at twice the length of the history, beyond which the history cannot speak for it.
/// </summary>
internal sealed class DriftScenario : IScenario
{
    private const double Settled = 2,
        Step = 1.0 / 16;

    private readonly Hypothesis hypothesis;
    private readonly double endTime,
        level,
        score,
        tailLevel;
    private readonly GrowthShape tail;

    /// <param name="meanRate">The failures of the whole history, which is their mean rate on the scaled clock.</param>
    public DriftScenario(Hypothesis hypothesis, double level, double score, double meanRate, double endTime)
    {
        (this.hypothesis, this.level, this.score, this.endTime) = (hypothesis, level, score, endTime);
        (tail, tailLevel) = (hypothesis.Shape, LevelAt(Settled));

        // No scenario dies out unless its rate is already below the history's mean. A curve then keeps to its shape. A local
        // hypothesis has no long run of its own, and in each further length of the history falls as far as it has fallen so far.
        double fall = Math.Log(meanRate / Math.Max(1e-100, level * tail.Intensity(1)));
        if (!hypothesis.IsCurve || fall <= 0)
        {
            (tail, tailLevel) = (new GrowthShape.Exponential(Math.Max(0, fall), Settled), tailLevel * tail.Intensity(Settled));
        }
    }

    public double Intensity(double time) => ScaledIntensity(time / endTime) / endTime;

    public double ExpectedFailures(double from, double length) => Count(from, length).Mean;

    public double Reliability(double from, double missionTime) => Count(from, missionTime).ZeroProbability;

    public double RemainingFaults(double time) => ExpectedFailures(time, double.PositiveInfinity);

    /// <summary>
    /// The failures in a stretch: Poisson about this scenario's intensity, and scattered further by the bursts.
    /// </summary>
    public NegativeBinomial Count(double from, double length)
    {
        double time = Math.Max(1, from / endTime),
            left = length / endTime,
            mean = 0,
            squares = 0;
        for (double edge = Step * (Math.Floor(time / Step) + 1); left > 0; edge += Step)
        {
            bool settled = time >= Settled;
            double width = settled ? left : Math.Min(left, edge - time);
            double mass = settled
                ? tailLevel * tail.Mass(time, width)
                : LevelAt(time + (width / 2)) * hypothesis.Shape.Mass(time, width);
            mean += mass;
            squares += settled ? mass * ScaledIntensity(time) : mass * mass / width;
            (time, left) = (edge, settled ? 0 : left - width);
        }

        // Bursts average out over the time in which the failures fall, (∫λ)² / ∫λ², which on a falling curve is not all of it.
        double spread = mean * mean / squares;
        return new(mean, hypothesis.BurstVariance(spread > 1.0 / BinnedHistory.Bins ? spread : 1.0 / BinnedHistory.Bins));
    }

    private double ScaledIntensity(double time) =>
        time >= Settled ? tailLevel * tail.Intensity(time) : LevelAt(time) * hypothesis.Shape.Intensity(time);

    private double LevelAt(double time)
    {
        // One score for the whole path, in place of a random walk, gives its average 4/3 of the variance: hence the 3/4.
        double deviation = hypothesis.Drift * Math.Sqrt(0.75 * Math.Max(0, Math.Log(time)));
        return level * Math.Exp(deviation * (score - (deviation / 2)));
    }
}
