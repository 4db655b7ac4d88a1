using Srgm.Core.Numerics;
using static Srgm.Core.Models.LimitValue;
using static Srgm.Core.Models.Parameter;
using static Srgm.Core.Numerics.Lanes;

namespace Srgm.Core.Models;

/// <summary>The reciprocal of the time at which a fault is found is Weibull.</summary>
internal sealed class Frechet()
    : PoissonModel<Frechet.Curve>(
        Scale("a"),
        Rate("b", SearchAxis.PowerRate(exponent: 2) with { Offset = x => SearchAxis.WhileSmall(x[2]) / Math.Exp(x[2]) }),
        Shape("k")
    )
{
    public override string Formula => "a exp(-(b t)^(-k))";

    public override string Reference => References.Pysrat;

    public override Limit[] Limits => [new(nameof(PowerLaw), Infinity, 0, 0)];

    protected override Curve At(double[] x, Frame frame) => new(x[1], x[2]);

    internal readonly struct Curve(double logB, double logK) : ICurve
    {
        private readonly double k = Math.Exp(logK);

        public Lanes LogIntensity(in Instant t)
        {
            var logPower = -k * (logB + t.Log);
            return logK - t.Log + logPower - Exp(logPower);
        }

        public Lanes LogIncrement(in Interval t) =>
            LogFoundFromLog((-k * (logB + t.LogFrom)) + LogFound(k * t.LogRatio)) - Exp(-k * (logB + t.LogTo));
    }
}
