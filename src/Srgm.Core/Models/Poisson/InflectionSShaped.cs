using Srgm.Core.Numerics;
using static Srgm.Core.Models.LimitValue;
using static Srgm.Core.Models.Parameter;
using static Srgm.Core.Numerics.Term;

namespace Srgm.Core.Models;

/// <summary>The detection rate b/(1 + beta·e^(−bt)) rises as testers learn.</summary>
internal sealed class InflectionSShaped()
    : CurveModel(
        Scale("a"),
        Rate("b", SearchAxis.SteepRate),
        Shape("beta", SearchAxis.Onset(rate: 1)).OrZero()
    )
{
    public override string Formula => "a(1 - exp(-b t)) / (1 + beta exp(-b t))";

    public override string Reference => Citations.HungCuong;

    public override Limit[] Limits => [new(nameof(GoelOkumoto), "a", "b", 0), new(nameof(LogLinear), Infinity, "b", Infinity)];

    public override ICurve CurveAt(Term[] x, Term logEndTime) => new Curve(x[1], x[2]);

    internal sealed class Curve(Term logB, Term logBeta) : ICurve
    {
        private readonly LogisticRate rate = new(logB, logBeta);

        public Term LogIntensity(in Instant t) => rate.LogUnfound(t.Time) + logB - rate.LogDivisor(t.Time);

        public Term LogIncrement(in Interval t) => rate.LogUnfound(t.From) + LogFound(rate.B * t.Width) - rate.LogDivisor(t.To);
    }
}
