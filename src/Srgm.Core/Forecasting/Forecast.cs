using Srgm.Core.Data;
using Srgm.Core.Estimation;
using Srgm.Core.Numerics;

namespace Srgm.Core.Forecasting;

/// <summary>The failures in a stretch of time: their mean, median and prediction interval, and the chance of none.</summary>
internal readonly record struct CountForecast(double Expected, double Median, double Lower, double Upper, double ZeroProbability);

/// <summary>
/// A predictive distribution, held as equally likely scenarios. Count forecasts, mission reliability, release times and
/// the release gate all read the same scenarios, which is why they agree.
/// </summary>
internal abstract class Forecast(FailureHistory data, string model)
{
    /// <summary>With fewer failures than this a forecast says more about its prior than about the data.</summary>
    public const int FewestFailures = 5;

    public FailureHistory Data => data;

    public string Model => model;

    /// <summary>The source of expected values: a fit's own parameters, or the average of the scenarios.</summary>
    public abstract IScenario Estimate { get; }

    public abstract IReadOnlyList<IScenario> Scenarios { get; }

    /// <summary>m(EndTime), from which the cost of testing is counted.</summary>
    public virtual double FailuresSoFar => data.FailureCount;

    /// <summary>What the user should know before trusting this forecast, if anything.</summary>
    public virtual string? Caution => null;

    /// <summary>A fit's own forecast or, without a fit, the combined forecast of the data.</summary>
    public static Forecast Of(FailureHistory data, Fit? fit, int seed, WorkMonitor monitor) =>
        fit is null ? EffortForecast.Of(data) : new FittedForecast(fit, seed, monitor);

    /// <summary>The distribution of the number of failures in a stretch of time.</summary>
    public abstract CountDistribution Distribution(double from, double length);

    /// <summary>The number of failures in a stretch of time under one of the scenarios, bursts included.</summary>
    public virtual NegativeBinomialCount Count(IScenario scenario, double from, double length) =>
        new(scenario.ExpectedFailures(from, length), 0);

    /// <summary>
    /// The length of the stretch from a time that is as busy as this length is on the worst days of the week. A target that is to
    /// hold from a time onwards is held against that, or it would be met by every weekend.
    /// </summary>
    public virtual double Busiest(double from, double length) => length;

    /// <summary>The failures between the end of observation and a horizon after it.</summary>
    public CountForecast Failures(double horizon, double confidence) => Failures(data.EndTime, horizon, confidence);

    public virtual CountForecast Failures(double from, double horizon, double confidence)
    {
        var counts = Distribution(from, horizon);
        var (median, lower, upper) = counts.Interval(confidence);
        return new(Estimate.ExpectedFailures(from, horizon), median, lower, upper, counts.AtMost(0));
    }

    public Bounded Reliability(double from, double missionTime, double confidence) =>
        Bound(scenario => scenario.Reliability(from, missionTime), confidence, Estimate.Reliability(from, missionTime));

    public Bounded Intensity(double time, double confidence) => Bound(scenario => scenario.Intensity(time), confidence);

    public Bounded RemainingFaults(double time, double confidence) =>
        Bound(scenario => scenario.RemainingFaults(time), confidence);

    /// <summary>A quantity's interval over the scenarios, round the given value or else its typical one.</summary>
    public Bounded Bound(Func<IScenario, double> quantity, double confidence, double? value = null)
    {
        double[] sorted = [.. Scenarios.Select(quantity)];
        Array.Sort(sorted);
        return Bounded.OfSorted(sorted, confidence, value ?? Typical(quantity, sorted));
    }

    /// <summary>The point value of a quantity that some scenarios may make huge or infinite.</summary>
    protected virtual double Typical(Func<IScenario, double> quantity, double[] sorted) => quantity(Estimate);
}
