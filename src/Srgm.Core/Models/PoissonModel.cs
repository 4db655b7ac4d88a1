using Srgm.Core.Data;
using Srgm.Core.Numerics;

namespace Srgm.Core.Models;

/// <summary>A mean value function m with scale 1, on scaled time and in logarithms, so that its tails never underflow.</summary>
internal interface ICurve
{
    /// <summary>ln m′(t).</summary>
    Lanes LogIntensity(in Instant t);

    /// <summary>ln(m(to) − m(from)), arranged so that the two are never subtracted.</summary>
    Lanes LogIncrement(in Interval t);
}

/// <summary>A non-homogeneous Poisson process. Its first parameter is the scale.</summary>
internal abstract class PoissonModel(params Parameter[] parameters) : GrowthModel(parameters)
{
    /// <summary>Writes m, scale included, at each of the times.</summary>
    public abstract void MeanValues(double[] x, Frame frame, PointTable times, double[] results);

    /// <summary>ln m(1), with scale 1.</summary>
    public abstract double LogExposure(double[] x, Frame frame);

    public abstract ICurve CurveAt(double[] x, Frame frame);

    /// <summary>m(0) with scale 1. Only a published oddity has any.</summary>
    public virtual double InitialValue(double[] x, Frame frame) => 0;

    // At an edge the scale alone may overflow, and must not meet the 0.
    public double ScaledInitialValue(double[] x, Frame frame) =>
        InitialValue(x, frame) is var initial and not 0 ? Math.Exp(x[0]) * initial : 0;

    public override double LogFaultsAfter(double time, double[] x, Frame frame) =>
        IsBounded(x)
            ? x[0] + CurveAt(x, frame).LogIncrement(Interval.Of(time, double.PositiveInfinity)).First
            : double.PositiveInfinity;

    public override FailureProcess CreateProcess(double[] x, FailureHistory history) =>
        new PoissonProcess(this, x, Frame.Of(history));

    public virtual bool IsBounded(double[] x) => FiniteFaults;
}

/// <summary>The curve is a struct so that each model gets its own compiled loops, which allocate nothing.</summary>
internal abstract class PoissonModel<TCurve>(params Parameter[] parameters) : PoissonModel(parameters)
    where TCurve : struct, ICurve
{
    public sealed override (double Sum, double LogExposure) LikelihoodTerms(double[] x, ScaledHistory data)
    {
        var curve = At(x, data.Frame);
        CompensatedSum sum = default;
        var (points, intervals) = (data.Points, data.Intervals);
        for (int i = 0; i < points.Count; i += Lanes.Count)
        {
            sum.Add(Lanes.Load(points.Weights, i) * curve.LogIntensity(points.At(i)));
        }

        for (int i = 0; i < intervals.Count; i += Lanes.Count)
        {
            sum.Add(Lanes.Load(intervals.Starts.Weights, i) * curve.LogIncrement(intervals.At(i)));
        }

        return (sum.Total, LogExposure(curve, InitialValue(x, data.Frame)));
    }

    public sealed override double LogExposure(double[] x, Frame frame) => LogExposure(At(x, frame), InitialValue(x, frame));

    public sealed override void MeanValues(double[] x, Frame frame, PointTable times, double[] results)
    {
        var curve = At(x, frame);
        double initial = ScaledInitialValue(x, frame);
        for (int i = 0; i < times.Count; i += Lanes.Count)
        {
            var t = times.At(i);
            var values = Lanes.IfLess(0, t.Time, Lanes.Exp(x[0] + curve.LogIncrement(Interval.FromStart(t))), 0);
            for (int lane = 0; lane < Lanes.Count && i + lane < times.Count; lane++)
            {
                results[i + lane] = values[lane] + initial;
            }
        }
    }

    public sealed override ICurve CurveAt(double[] x, Frame frame) => At(x, frame);

    protected abstract TCurve At(double[] x, Frame frame);

    private static double LogExposure(in TCurve curve, double initial)
    {
        double logIncrement = curve.LogIncrement(Interval.FromStart(new(1, 0))).First;
        return initial == 0 ? logIncrement : Math.Log(initial + Math.Exp(logIncrement));
    }
}
