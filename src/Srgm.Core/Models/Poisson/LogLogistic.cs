using Srgm.Core.Numerics;
using static Srgm.Core.Models.LimitValue;
using static Srgm.Core.Models.Parameter;
using static Srgm.Core.Numerics.Term;

namespace Srgm.Core.Models;

/// <summary>The logarithm of the time at which a fault is found is logistic.</summary>
internal sealed class LogLogistic()
    : CurveModel(Scale("a"), Rate("b", SearchAxis.PowerRate(exponent: 2)), Shape("k"))
{
    public override string Formula => "a (b t)^k / (1 + (b t)^k)";

    public override string Reference => Citations.Yang;

    public override Limit[] Limits => [new(nameof(PowerLaw), Infinity, 0, "k")];

    public override ICurve CurveAt(Term[] x, Term logEndTime) => new Curve(x[1], x[2]);

    internal sealed class Curve(Term logB, Term logK) : ICurve
    {
        private readonly Term k = Exp(logK);

        public Term LogIntensity(in Instant t)
        {
            var z = k * (logB + t.Log);
            return logK - t.Log - Log1pExp(z) - Log1pExp(-z);
        }

        // With σ the logistic function, σ(z₁) − σ(z₀) = σ(z₁)·σ(−z₀)·(1 − e^(z₀ − z₁)).
        public Term LogIncrement(in Interval t) =>
            LogFound(k * t.LogRatio) - Log1pExp(-k * (logB + t.LogTo)) - Log1pExp(k * (logB + t.LogFrom));
    }
}
