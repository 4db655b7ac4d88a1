using System.Runtime.CompilerServices;
using Srgm.Core.Data;
using Srgm.Core.Models;

namespace Srgm.Core.Estimation;

/// <summary>
/// A model with values on a data set, and how well they suit it. What costs a pass over the data is worked out on demand.
/// </summary>
/// <param name="method">Null for values that were given.</param>
internal sealed class Fit(FitProblem problem, FailureHistory data, FitMethod? method, Estimate estimate)
{
    // All are references, since threads share a fit and one could read a struct half written.
    private FailureProcess? process;
    private FitDoubt[]? doubts;
    private StrongBox<double>? logLikelihood;
    private SumsOfSquares? squares;
    private double[]? expectedCounts;

    public FitProblem Problem => problem;

    public GrowthModel Model => problem.Model;

    public FailureHistory Data => data;

    public FitMethod? Method => method;

    public Estimate Estimate => estimate;

    public FitStatus Status => estimate.Status;

    public ClockKind Clock => DataClocks.KindOf(Model);

    public string? ReducesTo => estimate.Curve == Model ? null : DataClocks.NameAsLimit(estimate.Curve, Model);

    public FailureProcess Process => process ??= estimate.Curve.CreateProcess(estimate.Coordinates, data);

    /// <summary>Reasons not to trust it, gravest first.</summary>
    public FitDoubt[] Doubts => doubts ??= FitDoubts.Of(this);

    public double TotalFaults => estimate.Unbounded ? double.PositiveInfinity : Process.TotalFaults;

    public double RemainingFaults => estimate.Unbounded ? double.PositiveInfinity : Process.RemainingFaults(data.EndTime);

    public double LogLikelihood =>
        (
            logLikelihood ??= new(
                ScaledHistory.LikelihoodOffset(data)
                    + (
                        method == FitMethod.MaximumLikelihood
                            ? estimate.Score
                            : Likelihood.Of(estimate.Curve, estimate.Coordinates, new(data))
                    )
            )
        ).Value;

    public double Aic => (2 * problem.FreeCount) - (2 * LogLikelihood);

    public double Bic => (problem.FreeCount * Math.Log(data.FailureCount)) - (2 * LogLikelihood);

    /// <summary>Rows less the parameters estimated: the divisor of <see cref="Mse"/>.</summary>
    public int DegreesOfFreedom =>
        (data.Kind == DataKind.Times ? data.FailureCount : data.IntervalEnds.Length) - problem.FreeCount;

    public double? Mse => DegreesOfFreedom > 0 ? Squares.AboutCurve / DegreesOfFreedom : null;

    public double? RSquared => Squares.AboutMean > 0 ? 1 - (Squares.AboutCurve / Squares.AboutMean) : null;

    private SumsOfSquares Squares => squares ??= SumSquares();

    /// <summary>
    /// The same model, method and held values on other data. Given values are re-estimated by maximum likelihood.
    /// </summary>
    /// <param name="isSimulated">Whether that data was simulated from this fit, which tells the search where to look.</param>
    public Fit Refit(FailureHistory other, WorkMonitor monitor, bool isSimulated = false)
    {
        Dictionary<string, double> held = [];
        for (int i = 0; i < problem.Held.Length; i++)
        {
            if (problem.Held[i] is { } value)
            {
                held[Model.Parameters[i].Name] = value;
            }
        }

        FitOptions options = new(method ?? FitMethod.MaximumLikelihood, held) { Truth = isSimulated ? estimate : null };
        return new Fitter(other, options, monitor).Fit(Model);
    }

    /// <summary>
    /// Data that this fit could have produced, observed for as long as its own and, if all was counted, in the same intervals.
    /// </summary>
    public FailureHistory SimulateLike(Random random, WorkMonitor? monitor = null)
    {
        if (data.Kind != DataKind.Counts)
        {
            return FailureHistory.FromTimes(
                data.Name,
                Process.SimulateFuture(0, data.EndTime, random, monitor),
                data.EndTime
            ) with
            {
                Clock = data.Clock,
                Effort = data.Effort,
            };
        }

        int[] counts = Simulation.Counts(expectedCounts ??= ExpectedCounts(data.IntervalEnds), random);
        return FailureHistory.FromCounts(data.Name, data.IntervalEnds, counts) with { Clock = data.Clock, Effort = data.Effort };
    }

    /// <summary>The failures expected in each of the intervals that end at these times.</summary>
    public double[] ExpectedCounts(double[] ends) =>
        [.. ends.Select((end, i) => Process.ExpectedFailures(i == 0 ? 0 : ends[i - 1], end))];

    private SumsOfSquares SumSquares()
    {
        var (times, observed) = data.Rows();
        double[] fitted = Process.MeanValues(times);
        double mean = 0,
            error = 0,
            spread = 0;
        foreach (int total in observed)
        {
            mean += total;
        }

        mean /= observed.Length;
        for (int i = 0; i < fitted.Length; i++)
        {
            error += (observed[i] - fitted[i]) * (observed[i] - fitted[i]);
            spread += (observed[i] - mean) * (observed[i] - mean);
        }

        return new(error, spread);
    }

    private sealed record SumsOfSquares(double AboutCurve, double AboutMean);
}
