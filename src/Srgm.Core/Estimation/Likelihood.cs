using Srgm.Core.Models;
using Srgm.Core.Numerics;

namespace Srgm.Core.Estimation;

/// <summary>The log-likelihood on scaled time: <see cref="ScaledHistory.LikelihoodOffset"/> short of the one reported.</summary>
internal sealed class Likelihood(FitProblem problem, ScaledHistory data, WorkMonitor monitor) : Objective(problem, data, monitor)
{
    public override double Size => Data.Frame.FailureCount;

    protected override ColumnTable[] Tables => Model.TablesOf(Data);

    /// <summary>The score of given coordinates.</summary>
    public static double Of(GrowthModel model, double[] x, ScaledHistory data) =>
        new Likelihood(FitProblem.PinnedAt(model, x), data, WorkMonitor.None).At([]);

    public override Term Score(Term[] x, SymbolicHistory data, Term logFaults)
    {
        var (sum, logExposure) = Model.LikelihoodTerms(x, data);
        if (SolvesScale && Problem.Anchor is null)
        {
            // At the best scale the model expects just the failures that were seen.
            Rescale(x, Term.Log(data.FailureCount) - Resolvable(logExposure));
            return (data.FailureCount * (x[Model.ScaleIndex] - 1)) + sum;
        }

        if (SolvesScale && Problem.Anchor is var (time, _))
        {
            Rescale(x, logFaults - ((PoissonModel)Model).CalendarModel.LogFaultsAfter(time, x, data.LogEndTime));
        }

        // Given values are scored as they stand, however far out they are.
        Term logScale = x[Model.ScaleIndex],
            logExpected = logScale + (Problem.FreeCount > 0 ? Resolvable(logExposure) : logExposure);
        return (data.FailureCount * logScale) + sum - Term.Exp(logExpected);
    }
}
