using Srgm.Core.Numerics;
using static Srgm.Core.Models.LimitValue;
using static Srgm.Core.Models.Parameter;
using static Srgm.Core.Numerics.Term;

namespace Srgm.Core.Models;

/// <summary>Fault content a(1 + bt)², detection rate b²t/(1 + bt).</summary>
internal sealed class PhamDependent() : CurveModel(Scale("a"), Rate("b"))
{
    public override string Formula => "a(1 + b t)(b t + exp(-b t) - 1)";

    public override string Reference => Citations.HungCuong;

    public override Limit[] Limits =>
        [new(nameof(PowerLaw), Infinity, 0) { Holding = ("k", 2) }, new(nameof(PowerLaw), 0, Infinity) { Holding = ("k", 2) }];

    public override bool FiniteFaults => false;

    public override ICurve CurveAt(Term[] x, Term logEndTime) => new Curve(x[1]);

    // m = (1 + s)·R(s), where s = bt and R(s) = s + e^−s − 1.
    internal sealed class Curve(Term logB) : ICurve
    {
        private readonly Term b = Exp(logB);

        public Term LogIntensity(in Instant t)
        {
            var s = b * t.Time;
            return logB + Log(R(s) - ((1 + s) * Expm1(-s)));
        }

        // R(s + w) − R(s) = R(w) + (1 − e^−s)(1 − e^−w).
        public Term LogIncrement(in Interval t)
        {
            Term s = b * t.From,
                w = b * t.Width;
            return Log(((1 + s + w) * (R(w) + (Expm1(-s) * Expm1(-w)))) + (w * R(s)));
        }

        private static Term R(Term s) => s * SecondDecay(0, s);
    }
}
