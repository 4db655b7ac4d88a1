using Srgm.Core.Numerics;
using static Srgm.Core.Models.LimitValue;
using static Srgm.Core.Models.Parameter;
using static Srgm.Core.Numerics.Term;

namespace Srgm.Core.Models;

/// <summary>Yamada's model: a fault is first met, then isolated, each at rate b.</summary>
internal sealed class DelayedSShaped() : CurveModel(Scale("a"), Rate("b", SearchAxis.BulkRate))
{
    public override string Formula => "a(1 - (1 + b t) exp(-b t))";

    public override string Reference => Citations.HungCuong;

    public override Limit[] Limits => [new(nameof(PowerLaw), Infinity, 0) { Holding = ("k", 2) }];

    public override ICurve CurveAt(Term[] x, Term logEndTime) => new Curve(x[1]);

    internal sealed class Curve(Term logB) : ICurve
    {
        private readonly Term b = Exp(logB);

        public Term LogIntensity(in Instant t) => (2 * logB) + t.Log - (b * t.Time);

        // With s = b·from and w = b·width, this is e^−s·(s(1 − e^−w) + 1 − (1 + w)e^−w).
        public Term LogIncrement(in Interval t)
        {
            Term s = b * t.From,
                w = b * t.Width;
            return Log(IfLess(w, 800, w * SecondDecay(w, w), 1) - (s * Expm1(-w))) - s;
        }
    }
}
