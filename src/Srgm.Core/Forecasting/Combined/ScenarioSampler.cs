using Srgm.Core.Numerics;

namespace Srgm.Core.Forecasting;

/// <summary>Draws the scenarios of the combined forecast, each from a hypothesis or from the course that trackers take.</summary>
internal sealed class ScenarioSampler(FilteredHistory history)
{
    private const int ScenarioCount = 1000;

    // The drift that explains a bursty past overstates the future's, and without a limit would swamp the mean.
    private const double LocalDriftAhead = 0.7,
        MostDeviation = 1.5;

    // A hypothesis speaks for one more length of the history.
    private static readonly double[] Times = [.. Enumerable.Range(0, 13).Select(step => Math.Pow(step / 12.0, 2))];

    private readonly PathClock clock = new(history.Data.EndTime, history.Bins.Length, history.Rhythm);
    private readonly RecentDecay decay = RecentDecay.Of(history.Bins);

    /// <param name="regression">Null for the one that ships.</param>
    public PathScenario[] Draw(CourseRegression? regression)
    {
        var (course, courseWeight) = WeightedCourse.Of(history, regression);
        double passed = courseWeight;

        // In order of their rates, so that a small shift of weight gives a scenario a hypothesis much like its last.
        var hypotheses = history
            .Hedged()
            .SelectMany(
                one => one.Filtered.Branches,
                (one, branch) => new { one.Filtered.Hypothesis, branch.Level, Weight = one.Weight * branch.Weight }
            )
            .OrderBy(one => one.Level.Mean * one.Hypothesis.Shape.Intensity(1.1))
            .ToArray();
        var scenarios = new PathScenario[ScenarioCount];
        for (int i = 0, chosen = -1; i < ScenarioCount; i++)
        {
            while (passed < (i + 0.5) / ScenarioCount && chosen < hypotheses.Length - 1)
            {
                passed += (1 - courseWeight) * hypotheses[++chosen].Weight;
            }

            scenarios[i] =
                chosen < 0 ? Following(course!, i) : Following(hypotheses[chosen].Hypothesis, hypotheses[chosen].Level, i);
        }

        return scenarios;
    }

    private PathScenario Following(TrackerCourse course, int index)
    {
        double day = history.Calendar!.DayLength / clock.Length,
            logDay = Math.Log(day);
        double[] times = Array.ConvertAll(TrackerCourse.Days, days => days * day);
        return new(
            clock,
            times,
            Array.ConvertAll(course.LogRates(EvenPoints.Normal(index, axis: 0)), logRate => logRate - logDay),
            Tail(curve: null, times[times.Length - 1], index),
            course.Bursts with { Duration = course.Bursts.Duration * day }
        );
    }

    private PathScenario Following(Hypothesis hypothesis, DriftingRate rate, int index)
    {
        var (level, variance) = rate;
        double logLevel = Math.Log(Math.Max(1e-100, level * variance * EvenPoints.Gamma(index, axis: 0, 1 / variance))),
            score = EvenPoints.Normal(index, axis: 1),
            drift = hypothesis.Drift * (hypothesis.IsCurve ? 1 : LocalDriftAhead);

        // A test phase winds down by its shape. A tracker that does is the course's to foresee, and otherwise it goes on.
        bool declines = hypothesis.IsCurve || history.Calendar is null;
        double LogRate(double time)
        {
            // One score for the whole path, in place of a random walk, gives its average 4/3 of the variance: hence the 3/4.
            double deviation = Math.Min(MostDeviation, drift * Math.Sqrt(0.75 * Math.Log(1 + time)));
            double trend = hypothesis.Shape.Intensity(declines ? 1 + time : 1);
            return logLevel + Math.Log(Math.Max(1e-100, trend)) + (deviation * score);
        }

        var tail = Tail(hypothesis.IsCurve ? hypothesis.Shape : null, reach: 1, index);
        return new(clock, Times, Array.ConvertAll(Times, LogRate), tail, hypothesis.Bursts);
    }

    // Beyond its reach a path stays flat, unless its draw from the recent decay says that failures are still dying out. Then a
    // falling curve keeps to its shape, and a path that is no curve goes on falling at that rate.
    private GrowthShape Tail(GrowthShape? curve, double reach, int index)
    {
        double rate = decay.At(EvenPoints.Normal(index, axis: 3));
        return curve is not null && rate > 0 && curve.Intensity(2 + reach) < curve.Intensity(1 + reach)
            ? curve
            : new GrowthShape.Exponential(curve is null ? rate : 0, origin: 1 + reach);
    }
}
