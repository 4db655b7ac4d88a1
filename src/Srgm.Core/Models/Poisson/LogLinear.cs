using Srgm.Core.Numerics;
using static Srgm.Core.Models.Parameter;
using static Srgm.Core.Numerics.Term;

namespace Srgm.Core.Models;

/// <summary>The Cox-Lewis process, with intensity a·e^(bt). With b below 0 it is <see cref="GoelOkumoto"/>.</summary>
internal sealed class LogLinear()
    : CurveModel(
        Scale("a", timePower: -1),
        new("b", Domain.Real, -1, new(data => [-1 / data.Quantile(0.6), 0, 3]))
    )
{
    public override string Formula => "a(exp(b t) - 1) / b";

    public override string Reference => Citations.Govan;

    public override bool FiniteFaults => false;

    public override Term LogFaultsAfter(double time, Term[] x, Term logEndTime) =>
        IfLess(x[1], 0, x[0] + (x[1] * time) - Log(-x[1]), double.PositiveInfinity);

    public override ICurve CurveAt(Term[] x, Term logEndTime) => new Curve(x[1]);

    internal sealed class Curve(Term b) : ICurve
    {
        public Term LogIntensity(in Instant t) => b * t.Time;

        public Term LogIncrement(in Interval t) => (b * IfLess(b, 0, t.From, t.To)) + Log(t.Width * MeanDecay(Abs(b) * t.Width));
    }
}
