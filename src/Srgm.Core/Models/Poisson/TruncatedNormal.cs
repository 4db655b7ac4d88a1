using Srgm.Core.Numerics;
using static Srgm.Core.Models.LimitValue;
using static Srgm.Core.Models.Parameter;

namespace Srgm.Core.Models;

/// <summary>The time at which a fault is found is normal, given that it is positive.</summary>
internal sealed class TruncatedNormal() : PoissonModel<TruncatedNormal.Curve>(
    Scale("a"),
    new("mu", Domain.Real, 1, new(data => [-3, -1, data.Quantile(0.5) - 0.5, 1], x => 1 / (1 + Math.Exp(-2 * x[2])), _ => 0.5)),
    new("sigma", Domain.Positive, 1, new(data => [Math.Log(data.Quantile(0.75)) - 1, -0.7, 0.3])))
{
    public override string Formula => "a(1 - Phi((mu - t) / sigma) / Phi(mu / sigma))";

    public override string Reference => References.Pysrat;

    public override Limit[] Limits =>
    [
        new(nameof(GoelOkumoto), "a", -Infinity, Infinity),
        new(nameof(LogLinear), Infinity, Infinity, Infinity),
    ];

    protected override Curve At(double[] x, Frame frame) =>
        new(Resolvable(x[1], Math.Pow(Math.Max(-x[1], Math.Max(0, x[1] - 1)) / Math.Exp(x[2]), 2)), x[2]);

    internal readonly struct Curve(double mu, double logSigma) : ICurve
    {
        private readonly double precision = Math.Exp(-logSigma);
        private readonly double logPositive = NormalTail.LogUpper(-mu * Math.Exp(-logSigma));

        public Lanes LogIntensity(in Instant t) => NormalTail.LogDensity(Z(t.Time)) - (logSigma + logPositive);

        public Lanes LogIncrement(in Interval t) => NormalTail.LogMass(Z(t.From), Z(t.To)) - logPositive;

        private Lanes Z(Lanes time) => (time - mu) * precision;
    }
}
