using Srgm.Core.Data;

namespace Srgm.Core.Models;

/// <summary>A simpler clock, which another becomes at an edge.</summary>
/// <param name="Values">What each of the other's coefficients is there.</param>
/// <param name="Stretched">A coefficient is infinite, and so is the other clock's length.</param>
internal sealed record ClockLimit(EffortClock Clock, LimitValue[] Values, bool Stretched);

/// <summary>
/// The form of a clock on one data set: the activities that drive it, and the coefficients to be estimated. Its rate is steady
/// within each period of effort. Safe to use from several threads.
/// </summary>
internal abstract class EffortClock(ObservedEffort effort, int[] activities)
{
    private readonly Dictionary<GrowthModel, ClockedModel> models = [];
    private ScaledHistory? atStart;

    public ObservedEffort Effort => effort;

    /// <summary>Positions among the columns of effort.</summary>
    public int[] Activities => activities;

    public abstract ClockKind Kind { get; }

    public abstract Parameter[] Coefficients { get; }

    public abstract IEnumerable<ClockLimit> Limits { get; }

    /// <summary>Whether a climb finds its edges as surely as fitting each of them would, and with less work.</summary>
    public virtual bool HasClimbableEdges => false;

    /// <param name="activities">Null for all of them.</param>
    public static EffortClock Of(FailureHistory data, ClockKind kind, int[]? activities = null)
    {
        var effort = new ObservedEffort(data.Effort is not null ? data : throw HistoryEffort.Missing(data, $"the {kind} clock"));
        activities ??= [.. Enumerable.Range(0, effort.Names.Length)];
        return kind == ClockKind.Exponential
            ? new ExponentialClock(effort, activities)
            : LinearClock.Of(effort, kind == ClockKind.Linear, activities);
    }

    /// <summary>The model on this clock: always the same object, since the estimator remembers its limits by that.</summary>
    public PoissonModel Run(CurveModel model)
    {
        if (Activities.Length == 0)
        {
            return model;
        }

        lock (models)
        {
            return models.TryGetValue(model, out var known) ? known : models[model] = new(model, this);
        }
    }

    /// <inheritdoc cref="ClockedModel.LimitAt"/>
    public virtual ClockLimit? LimitAt(double[] x, int first) =>
        null;

    /// <summary>What it reads at the end of observation, in its own unit.</summary>
    /// <param name="first">Where the coefficients start among the coordinates.</param>
    public double Length(double[] x, int first) => Length(effort.Mean(Rates(x, first, effort.Periods, out double logFactor)), logFactor);

    // Only the values of parameters depend on the length, and beyond e^±400 they are 0 or infinite for any purpose.
    public double Length(double meanRate, double logFactor) =>
        meanRate * effort.Data.EndTime * Math.Exp(Math.Max(-400, Math.Min(400, logFactor)));

    /// <summary>The data on the clock whose coordinates are all 0, from which a model's axes take their starts.</summary>
    public ScaledHistory AtStart(ScaledHistory onCalendar) =>
        Kind == ClockKind.Exponential
            ? onCalendar
            : atStart ??= new(effort.Data.Retimed(Ahead(new double[Coefficients.Length], 0, effort.Data)));

    /// <summary>The clock over a history and all that is planned after it, scaled to read EndTime at EndTime.</summary>
    public TimeMap Ahead(double[] x, int first, FailureHistory history)
    {
        var periods = history.EffortAhead().Periods;
        double[] edges = [0, .. periods.Select(period => period.End)],
            rates = Rates(x, first, periods, out _);
        double mean = new TimeMap(edges, rates).At(history.EndTime) / history.EndTime;
        return new(edges, Array.ConvertAll(rates, rate => Math.Min(1e100, rate / mean)));
    }

    /// <summary>Numbers of an ordinary size, which e^logFactor turns into the clock's rate in each period.</summary>
    public abstract double[] Rates(double[] x, int first, EffortPeriod[] periods, out double logFactor);

    /// <summary>
    /// Writes the derivatives of <see cref="Rates"/> in the observed periods, by the coefficients' coordinates.
    /// </summary>
    /// <param name="rates">The rates, and after them a column for each derivative, in the order of Derivatives.Of.</param>
    public abstract void Differentiate(double[] x, int first, double[][] rates);

    /// <summary>The derivative of that logFactor by a coefficient's coordinate.</summary>
    public virtual double LogFactorSlope(int coefficient) => 0;
}
