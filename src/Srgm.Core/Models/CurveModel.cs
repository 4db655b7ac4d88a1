using Srgm.Core.Data;
using Srgm.Core.Numerics;

namespace Srgm.Core.Models;

/// <summary>A Poisson model given by its curve alone, from which its likelihood and exact derivatives follow.</summary>
internal abstract class CurveModel(params Parameter[] parameters) : PoissonModel(parameters)
{
    private Formula? meanValues,
        logIncrements;

    public sealed override CurveModel CalendarModel => this;

    public sealed override FailureProcess CreateProcess(double[] x, FailureHistory history) =>
        new PoissonProcess(this, x, ReferenceFrame.Of(history));

    /// <summary>m(0), scale included. At an edge the scale alone may overflow, and must not meet the 0.</summary>
    public double InitialValue(double[] x, ReferenceFrame frame) =>
        Initial(Term.Of(x), frame.LogEndTime).Number is var initial and not 0 ? Math.Exp(x[0]) * initial : 0;

    /// <summary>Writes m, scale included, at each of the times.</summary>
    public void MeanValues(double[] x, ReferenceFrame frame, PointTable times, double[] results)
    {
        meanValues ??= Compile((graph, logEndTime, x) => MeanValue(x, logEndTime, PointTable.Row(graph, 0).Time));
        meanValues.Evaluate([frame.LogEndTime, .. x], [times], results);
    }

    /// <summary>Writes <see cref="ICurve.LogIncrement"/> for each of the intervals.</summary>
    public void LogIncrements(double[] x, ReferenceFrame frame, IntervalTable intervals, double[] results)
    {
        logIncrements ??= Compile(
            (graph, logEndTime, x) => CurveAt(x, logEndTime).LogIncrement(IntervalTable.Row(graph, 0).Interval)
        );
        logIncrements.Evaluate([frame.LogEndTime, .. x], [intervals], results);
    }

    public abstract ICurve CurveAt(Term[] x, Term logEndTime);

    /// <inheritdoc cref="GrowthModel.LogFaultsAfter"/>
    public virtual Term LogFaultsAfter(double time, Term[] x, Term logEndTime) =>
        FiniteFaults
            ? x[0] + CurveAt(x, logEndTime).LogIncrement(Interval.Of(time, double.PositiveInfinity))
            : double.PositiveInfinity;

    /// <summary>ln m(1), with scale 1.</summary>
    public Term LogExposure(Term[] x, Term logEndTime)
    {
        Term logIncrement = CurveAt(x, logEndTime).LogIncrement(Interval.FromStart(new(1, 0))),
            initial = Initial(x, logEndTime);
        return initial.Is(0) ? logIncrement : Term.Log(initial + Term.Exp(logIncrement));
    }

    /// <summary>m(t), scale included.</summary>
    public Term MeanValue(Term[] x, Term logEndTime, in Instant t) =>
        Term.IfLess(0, t.Time, Term.Exp(x[0] + CurveAt(x, logEndTime).LogIncrement(Interval.FromStart(t))), 0)
        + (Term.Exp(x[0]) * Initial(x, logEndTime));

    /// <summary>m(0) with scale 1. Only a published oddity has any.</summary>
    protected virtual Term Initial(Term[] x, Term logEndTime) => 0;

    private Formula Compile(Func<TermGraph, Term, Term[], Term> row)
    {
        var graph = new TermGraph();
        return new(graph, row(graph, graph.Argument(), graph.Arguments(Parameters.Count)));
    }
}
