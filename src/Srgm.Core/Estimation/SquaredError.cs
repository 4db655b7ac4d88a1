using Srgm.Core.Models;
using Srgm.Core.Numerics;
using static Srgm.Core.Numerics.Term;

namespace Srgm.Core.Estimation;

/// <summary>
/// Least squares as the score −(rows/2)·ln(1 + SSE/rows). It has the same best point as SSE, and it is on the scale of a
/// log-likelihood, so that one set of tolerances serves both.
/// </summary>
internal sealed class SquaredError(FitProblem problem, ScaledHistory data, WorkMonitor monitor)
    : Objective(problem, data, monitor)
{
    public override double Size { get; } = Math.Max(data.Rows.Times.Length, data.Frame.FailureCount);

    protected override ColumnTable[] Tables => [Data.Totals];

    public override Term Score(Term[] x, SymbolicHistory data, Term logFaults)
    {
        // The sums are of a curve that ends at the failures seen. That is near its best scale, so little cancels below.
        var model = ((PoissonModel)Model).CalendarModel;
        Rescale(x, SolvesScale ? Log(data.FailureCount) - Resolvable(model.LogExposure(x, data.LogEndTime)) : 0);
        var (time, weight) = data.PointRow(0);
        var (total, scatter) = TotalsTable.Row(data.Graph);
        Term fitted = model.MeanValue(x, data.LogEndTime, time),
            residual = total - fitted,
            rows = Sum(weight, 1),
            cross = Sum(weight, residual * fitted),
            change = SolvesScale ? cross / Sum(weight, fitted * fitted) : 0,
            error = Sum(weight, (residual * residual) + scatter) - (change * cross);
        Rescale(x, Log1p(change));
        return IfLess(-1, change, -0.5 * rows * Log1p(error / rows), double.NaN);
    }
}
