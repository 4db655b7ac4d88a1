using Srgm.Core.Numerics;
using static Srgm.Core.Models.LimitValue;
using static Srgm.Core.Models.Parameter;

namespace Srgm.Core.Models;

/// <summary>The time at which a fault is found has a gamma distribution.</summary>
internal sealed class Gamma()
    : PoissonModel<Gamma.Curve>(Scale("a"), Rate("b", SearchAxis.BulkRate with { Offset = x => x[2] }), Shape("k"))
{
    public override string Formula => "a P(k, b t), with P the regularised incomplete gamma function";

    public override string Reference => References.Pysrat;

    public override Limit[] Limits => [new(nameof(PowerLaw), Infinity, 0, "k")];

    protected override Curve At(double[] x, Frame frame) => new(x[1], x[2]);

    internal readonly struct Curve(double logB, double logK) : ICurve
    {
        private readonly double b = Math.Exp(logB);
        private readonly GammaTail gamma = new(Math.Exp(logK));

        public Lanes LogIntensity(in Instant t) => gamma.LogKernel(logB + t.Log, b * t.Time) - t.Log;

        public Lanes LogIncrement(in Interval t) => gamma.LogMass(logB + t.LogFrom, logB + t.LogTo);
    }
}
