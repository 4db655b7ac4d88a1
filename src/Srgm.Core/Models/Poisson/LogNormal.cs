using Srgm.Core.Numerics;
using static Srgm.Core.Models.LimitValue;
using static Srgm.Core.Models.Parameter;

namespace Srgm.Core.Models;

/// <summary>The logarithm of the time at which a fault is found is normal.</summary>
internal sealed class LogNormal()
    : PoissonModel<LogNormal.Curve>(
        Scale("a"),
        new("mu", Domain.LogTime, 0, new(data => [Math.Log(data.Quantile(0.5)), 0], x => 1 + Math.Exp(2 * x[2]))),
        Shape("sigma", new(data => [Math.Log(1.2 / SearchAxis.Steepness(data)), 0, 1.2]))
    )
{
    public override string Formula => "a Phi((ln t - mu) / sigma)";

    public override string Reference => References.Pysrat;

    public override Limit[] Limits => [new(nameof(PowerLaw), Infinity, Infinity, Infinity)];

    protected override Curve At(double[] x, Frame frame) => new(x[1], x[2]);

    internal readonly struct Curve(double mu, double logSigma) : ICurve
    {
        private readonly double precision = Math.Exp(-logSigma);

        public Lanes LogIntensity(in Instant t) => NormalTail.LogDensity(Z(t.Log)) - logSigma - t.Log;

        public Lanes LogIncrement(in Interval t) => NormalTail.LogMass(Z(t.LogFrom), Z(t.LogTo));

        private Lanes Z(Lanes logTime) => (logTime - mu) * precision;
    }
}
