using MathNet.Numerics.Distributions;
using Srgm.Core.Data;
using Srgm.Core.Numerics;

namespace Srgm.Core.Forecasting;

/// <summary>
/// When a gate will first pass. That is later than when the software will be good enough, since the gate must also see that it
/// is. So futures are simulated from the forecast's scenarios, and along each the gate learns by Bayes' rule which it is in.
/// </summary>
internal sealed class GateDate
{
    private const int FutureCount = 200;

    /// <summary>The gate is asked at ever longer steps, the first a thirtieth of the horizon.</summary>
    private const double FirstStep = 1.0 / 30,
        StepGrowth = 1.1;

    /// <summary>A pass after this many lengths of the history, or of the horizon if that is longer, counts as none.</summary>
    private const double MostHistories = 100;

    // The real gate makes a new combined forecast each time, which is too slow to simulate. It differs from the simulated one
    // in two ways, both measured on releases. It is never sure of the rate, which adds a squared coefficient of variation. And
    // it sees signs that no scenario holds, such as a newer version, which move its log odds by a standard normal and a mean.
    private const double RateUncertainty = 0.3,
        MeanLogOddsShift = 0.4;

    private readonly Forecast forecast;
    private readonly ReleaseTarget target;
    private readonly Random random;
    private readonly IScenario[] scenarios;

    /// <summary>The futures in which the gate has not yet passed.</summary>
    private readonly List<SimulatedFuture> waiting = [];

    /// <summary>The end of observation, and then the end of each step so far.</summary>
    private readonly List<double> times;

    private GateDate(Forecast forecast, ReleaseTarget target, int seed)
    {
        this.forecast = forecast;
        this.target = target;
        random = RandomStream.For(seed, 0);
        scenarios = Sample(forecast.Scenarios, random);
        times = [forecast.Data.EndTime];
        for (int i = 0; i < FutureCount; i++)
        {
            waiting.Add(new(i % scenarios.Length, scenarios.Length, Normal.Sample(random, MeanLogOddsShift, 1)));
        }
    }

    private double Time => times[times.Count - 1];

    /// <param name="target">A limit on failures.</param>
    public static ReleaseTime Of(Forecast forecast, ReleaseTarget target, int seed, WorkMonitor monitor) =>
        ForecastVerdict.Of(forecast, target) is { Ready: true } ? Now(forecast.Data) : Simulate(forecast, target, seed, monitor);

    public static ReleaseTime Now(FailureHistory data) =>
        new(ReleaseOutcome.AlreadyMet, new(data.EndTime, data.EndTime, data.EndTime), null);

    /// <summary>For a gate that does not pass yet.</summary>
    public static ReleaseTime Simulate(Forecast forecast, ReleaseTarget target, int seed, WorkMonitor monitor) =>
        ReleaseTime.At(new GateDate(forecast, target, seed).FirstPass(monitor), forecast.Data.EndTime, ReleaseTime.NoFall);

    // One from each run of neighbours. A fixed stride could fall in step with the order in which they were dealt.
    private static IScenario[] Sample(IReadOnlyList<IScenario> all, Random random)
    {
        int count = Math.Min(FutureCount, all.Count);
        return [.. Enumerable.Range(0, count).Select(i => all[(int)((i + random.NextDouble()) * all.Count / count)])];
    }

    private static double Odds(double probability) => probability / Math.Max(0, 1 - probability);

    private Bounded FirstPass(WorkMonitor monitor)
    {
        // Futures that pass after the interval's upper end need not be followed.
        int outside = Bounded.Outside(FutureCount, target.Confidence);
        double last = MostHistories * Math.Max(forecast.Data.EndTime, target.TimeAhead);
        List<double> passes = [];
        for (double step = FirstStep * target.TimeAhead; waiting.Count > outside && Time < last; step *= StepGrowth)
        {
            monitor.Check();
            Advance(step);
            int passed = waiting.RemoveAll(GateNow());
            passes.AddRange(Enumerable.Repeat(Time, passed));
        }

        passes.AddRange(Enumerable.Repeat(double.PositiveInfinity, waiting.Count));
        return Bounded.OfSorted(passes, target.Confidence);
    }

    private void Advance(double length)
    {
        var step = new SimulatedStep(scenarios.Select(scenario => forecast.Count(scenario, Time, length)));
        waiting.ForEach(future => future.Advance(step, random));
        times.Add(Time + length);
    }

    private Predicate<SimulatedFuture> GateNow()
    {
        // The real gate and the simulated one agree today, and part over the first horizon.
        double divergence = forecast is FittedForecast ? 0 : Math.Sqrt(Math.Min(1, (Time - times[0]) / target.TimeAhead));
        double length = ForecastVerdict.OnBusiestDays(forecast, Time, target.TimeAhead);
        double[] chances = Array.ConvertAll(scenarios, one => ChanceOfTarget(one, length, divergence * RateUncertainty));
        var keptLimit = LookBackNow();
        return future =>
            Odds(future.PosteriorMean(chances)) * Math.Exp(divergence * future.LogOddsShift) >= Odds(target.Confidence)
            && keptLimit(future);
    }

    private double ChanceOfTarget(IScenario scenario, double length, double rateUncertainty)
    {
        if (target.Failures is not var (_, limit))
        {
            return scenario.Reliability(Time, length) >= target.Mission?.Reliability ? 1 : 0;
        }

        var (mean, excess) = forecast.Count(scenario, Time, length);
        return new NegativeBinomialCount(mean, excess + rateUncertainty).AtMost(limit);
    }

    // The horizon just past holds any real failures since its start, a share of the step in which it starts, and the later steps.
    private Predicate<SimulatedFuture> LookBackNow()
    {
        if (target.Failures is not var (horizon, limit) || !LookBack.AppliesTo(forecast))
        {
            return _ => true;
        }

        double from = Time - horizon,
            observed = forecast.Data.FailuresAfter(from);
        int step = Math.Max(0, times.FindLastIndex(times.Count - 2, time => time <= from));
        double share = Math.Min(1, (times[step + 1] - from) / (times[step + 1] - times[step]));
        return future => Math.Round(observed + (share * future.Counts[step]) + future.Counts.Skip(step + 1).Sum()) <= limit;
    }
}
