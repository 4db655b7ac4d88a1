using Srgm.Core.Numerics;

namespace Srgm.Core.Models;

/// <summary>A mean value function m with scale 1, on scaled time and in logarithms, so that its tails never underflow.</summary>
internal interface ICurve
{
    /// <summary>ln m′(t).</summary>
    Term LogIntensity(in Instant t);

    /// <summary>ln(m(to) − m(from)), arranged so that the two are never subtracted.</summary>
    Term LogIncrement(in Interval t);
}

/// <summary>A non-homogeneous Poisson process. Its first parameter is the scale.</summary>
internal abstract class PoissonModel(params Parameter[] parameters) : GrowthModel(parameters)
{
    /// <summary>The model whose curve this one draws: itself, unless it runs that curve on a clock.</summary>
    public abstract CurveModel CalendarModel { get; }

    /// <summary>ln m(1), with scale 1.</summary>
    public double LogExposure(double[] x, ReferenceFrame frame) =>
        CalendarModel.LogExposure(Term.Of(x), FrameAt(x, frame).LogEndTime).Number;

    public sealed override (Term Sum, Term LogExposure) LikelihoodTerms(Term[] x, SymbolicHistory data) =>
        (data.SumOverFailures(CalendarModel.CurveAt(x, data.LogEndTime)), CalendarModel.LogExposure(x, data.LogEndTime));

    public sealed override double LogFaultsAfter(double time, double[] x, ReferenceFrame frame) =>
        CalendarModel.LogFaultsAfter(time, Term.Of(x), FrameAt(x, frame).LogEndTime).Number;
}
