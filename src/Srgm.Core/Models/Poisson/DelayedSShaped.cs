using Srgm.Core.Numerics;
using static Srgm.Core.Models.LimitValue;
using static Srgm.Core.Models.Parameter;
using static Srgm.Core.Numerics.Lanes;

namespace Srgm.Core.Models;

/// <summary>Yamada's model: a fault is first met, then isolated, each at rate b.</summary>
internal sealed class DelayedSShaped() : PoissonModel<DelayedSShaped.Curve>(Scale("a"), Rate("b", SearchAxis.BulkRate))
{
    public override string Formula => "a(1 - (1 + b t) exp(-b t))";

    public override string Reference => References.HungCuong;

    public override Limit[] Limits => [new(nameof(PowerLaw), Infinity, 0) { Holding = ("k", 2) }];

    protected override Curve At(double[] x, Frame frame) => new(x[1]);

    internal readonly struct Curve(double logB) : ICurve
    {
        private readonly double b = Math.Exp(logB);

        public Lanes LogIntensity(in Instant t) => (2 * logB) + t.Log - (b * t.Time);

        // With s = b·from and w = b·width, this is e^−s·(s(1 − e^−w) + 1 − (1 + w)e^−w).
        public Lanes LogIncrement(in Interval t)
        {
            Lanes s = b * t.From,
                w = b * t.Width;
            return Log(IfLess(w, 800, w * SecondDecay(w, w), 1) - (s * Expm1(-w))) - s;
        }
    }
}
