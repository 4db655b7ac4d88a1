using Srgm.Core.Numerics;
using static Srgm.Core.Models.LimitValue;
using static Srgm.Core.Models.Parameter;
using static Srgm.Core.Numerics.Term;

namespace Srgm.Core.Models;

/// <summary>The time at which a fault is found is normal, given that it is positive.</summary>
internal sealed class TruncatedNormal()
    : CurveModel(
        Scale("a"),
        new("mu", Domain.Real, 1, new(data => [-2, -0.7, data.Quantile(0.5) - 0.5, 0.5], x => 1 + Exp(2 * x[2]), _ => 0.5)),
        new("sigma", Domain.Positive, 1, new(data => [Math.Log(0.6 * data.Spread), -0.7, 0.3]))
    )
{
    public override string Formula => "a(1 - Phi((mu - t) / sigma) / Phi(mu / sigma))";

    public override string Reference => Citations.Pysrat;

    public override Limit[] Limits =>
        [new(nameof(GoelOkumoto), "a", -Infinity, Infinity), new(nameof(LogLinear), Infinity, Infinity, Infinity)];

    // The curve's logarithm is a difference of terms of size (mu/sigma)². Past a million, their rounding exceeds what
    // sets the curve apart from GoelOkumoto, and the search must not climb the noise.
    public override ICurve CurveAt(Term[] x, Term logEndTime) =>
        new Curve(IfLess(-1000 * Exp(x[2]), x[1], x[1], double.NaN), x[2]);

    internal sealed class Curve(Term mu, Term logSigma) : ICurve
    {
        private readonly Term precision = Exp(-logSigma);
        private readonly Term logPositive = NormalTail.LogUpper(-mu * Exp(-logSigma));

        public Term LogIntensity(in Instant t) => NormalTail.LogDensity(Z(t.Time)) - (logSigma + logPositive);

        public Term LogIncrement(in Interval t) => NormalTail.LogMass(Z(t.From), Z(t.To)) - logPositive;

        private Term Z(Term time) => (time - mu) * precision;
    }
}
