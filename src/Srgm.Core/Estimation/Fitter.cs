using Srgm.Core.Data;
using Srgm.Core.Models;

namespace Srgm.Core.Estimation;

/// <summary>Fits models to one data set, or says why it cannot. Safe to use from several threads.</summary>
internal sealed class Fitter(FailureHistory data, FitOptions options, WorkMonitor monitor)
{
    private readonly object gate = new();
    private readonly DataClocks clocks = new(data, options.Method);
    private Estimator? estimator;

    /// <param name="clock">Null keeps the model's own kind of clock, which for one from the catalogue is the calendar.</param>
    public Fit Fit(GrowthModel model, ClockKind? clock = null) =>
        Fit(FitProblem.Of(clocks.Put(model, clock), options.Fixed, ReferenceFrame.Of(data), data.Name));

    public Fit Fit(FitProblem problem)
    {
        Check(problem);
        var estimate =
            options.Method == FitMethod.RankRegression ? RankRegression.Estimate(problem, data, monitor) : Maximise(problem);
        estimate = options.Fixed is { Count: > 0 } ? OverflowCheck.OfValues(estimate, problem, data) : estimate;
        return new(problem, data, options.Method, estimate);
    }

    /// <summary>Refuses data that no model can be fitted to.</summary>
    public static void CheckData(FailureHistory data, int fewestFailures)
    {
        OverflowCheck.OfTimes(data);
        if (data.FailureCount < fewestFailures)
        {
            throw new SrgmException(
                "TooFewFailures",
                ErrorKind.InvalidData,
                $"{data.Name}: {Wording.Count(data.FailureCount, "failure")} cannot show how reliability changes; "
                    + $"a fit needs at least {fewestFailures}. "
                    + "Collect more data, or pool it with related data."
            );
        }

        if (data.Kind == DataKind.Times && data.ExactTimes[0] == data.ExactTimes[data.FailureCount - 1])
        {
            throw new SrgmException(
                "FailuresAtOneInstant",
                ErrorKind.InvalidData,
                $"{data.Name}: all {data.FailureCount} failures are at time "
                    + $"{Wording.Number(data.ExactTimes[0])}, which gives no curve to fit. "
                    + "Record finer times, or import the numbers with -As Gaps if they are the times between failures."
            );
        }
    }

    public static void CheckKind(GrowthModel model, FailureHistory data, bool needsExactTimes = false)
    {
        if (!model.Suits(data) || (needsExactTimes && data.Kind != DataKind.Times))
        {
            throw new SrgmException(
                "NeedsExactTimes",
                ErrorKind.InvalidData,
                $"{data.Name}: {(needsExactTimes ? "RankRegression" : model.Name)} needs the time of every "
                    + "failure, but this data has counts. "
                    + $"Import exact times, or choose another {(needsExactTimes ? "method" : "model")}."
            );
        }
    }

    private Estimate Maximise(FitProblem problem)
    {
        lock (gate)
        {
            estimator ??= new(new ScaledHistory(data), options.Method, monitor, options.Truth);
        }

        return estimator.Best(problem)
            ?? throw new SrgmException(
                "NoOptimum",
                ErrorKind.NoResult,
                $"{data.Name}: {problem.Model.Name} has no regular optimum on this "
                    + $"data{(problem.IsUnconstrained ? "" : " with the values that are held")}. "
                    + "Choose another model, or hold other values with -Fixed."
            );
    }

    private void Check(FitProblem problem)
    {
        var model = problem.Model;
        CheckKind(model, data, options.Method == FitMethod.RankRegression);
        if (options.Method != FitMethod.MaximumLikelihood && model is not PoissonModel)
        {
            throw new SrgmException(
                "MethodNotSupported",
                ErrorKind.InvalidArgument,
                $"{data.Name}: {options.Method} fits a mean value curve, but {model.Name} models the gaps between failures. "
                    + "Use MaximumLikelihood."
            );
        }

        int needed = problem.FreeCount + 1;
        if (data.FailureCount < needed)
        {
            throw TooFew("TooFewFailures", "failure", data.FailureCount, problem);
        }

        CheckData(data, 2);
        if (data.Kind != DataKind.Times && data.IntervalEnds.Length + data.ExactTimes.Length < needed)
        {
            throw TooFew("TooFewIntervals", "interval", data.IntervalEnds.Length, problem);
        }
    }

    private SrgmException TooFew(string id, string noun, int count, FitProblem problem) =>
        new(
            id,
            ErrorKind.InvalidData,
            $"{data.Name}: {problem.Model.Name} estimates {Wording.Count(problem.FreeCount, "parameter")} and needs at least "
                + $"{Wording.Count(problem.FreeCount + 1, noun)}, but the data has {count}. "
                + "Collect more data, choose a simpler model, or hold a parameter with -Fixed."
        );
}
