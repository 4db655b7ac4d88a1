using Srgm.Core.Numerics;
using static Srgm.Core.Models.LimitValue;
using static Srgm.Core.Models.Parameter;
using static Srgm.Core.Numerics.Term;

namespace Srgm.Core.Models;

/// <summary>The logarithm of the time at which a fault is found is normal.</summary>
internal sealed class LogNormal()
    : CurveModel(
        Scale("a"),
        new("mu", Domain.LogTime, 0, new(data => [Math.Log(data.Quantile(0.5)), 0], x => 1 + Exp(2 * x[2]))),
        Shape("sigma", new(data => [Math.Log(1.2 / SearchAxis.Steepness(data)), 0, 1.2]))
    )
{
    public override string Formula => "a Phi((ln t - mu) / sigma)";

    public override string Reference => Citations.Pysrat;

    public override Limit[] Limits => [new(nameof(PowerLaw), Infinity, Infinity, Infinity)];

    public override ICurve CurveAt(Term[] x, Term logEndTime) => new Curve(x[1], x[2]);

    internal sealed class Curve(Term mu, Term logSigma) : ICurve
    {
        private readonly Term precision = Exp(-logSigma);

        public Term LogIntensity(in Instant t) => NormalTail.LogDensity(Z(t.Log)) - logSigma - t.Log;

        public Term LogIncrement(in Interval t) => NormalTail.LogMass(Z(t.LogFrom), Z(t.LogTo));

        private Term Z(Term logTime) => (logTime - mu) * precision;
    }
}
