using Srgm.Core.Numerics;
using static Srgm.Core.Models.LimitValue;
using static Srgm.Core.Models.Parameter;
using static Srgm.Core.Numerics.Lanes;

namespace Srgm.Core.Models;

/// <summary>The logarithm of the time at which a fault is found is logistic.</summary>
internal sealed class LogLogistic()
    : PoissonModel<LogLogistic.Curve>(Scale("a"), Rate("b", SearchAxis.PowerRate(exponent: 2)), Shape("k"))
{
    public override string Formula => "a (b t)^k / (1 + (b t)^k)";

    public override string Reference => References.Yang;

    public override Limit[] Limits => [new(nameof(PowerLaw), Infinity, 0, "k")];

    protected override Curve At(double[] x, Frame frame) => new(x[1], x[2]);

    internal readonly struct Curve(double logB, double logK) : ICurve
    {
        private readonly double k = Math.Exp(logK);

        public Lanes LogIntensity(in Instant t)
        {
            // The logistic density is even, and this side of it cannot overflow.
            var z = -Abs(k * (logB + t.Log));
            return logK - t.Log + z - (2 * Log(1 + Exp(z)));
        }

        // With σ the logistic function, σ(z₁) − σ(z₀) = σ(z₁)·σ(−z₀)·(1 − e^(z₀ − z₁)).
        public Lanes LogIncrement(in Interval t) =>
            LogFound(k * t.LogRatio) - Log1pExp(-k * (logB + t.LogTo)) - Log1pExp(k * (logB + t.LogFrom));
    }
}
