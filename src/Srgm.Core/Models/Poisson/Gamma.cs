using Srgm.Core.Numerics;
using static Srgm.Core.Models.LimitValue;
using static Srgm.Core.Models.Parameter;
using static Srgm.Core.Numerics.Term;

namespace Srgm.Core.Models;

/// <summary>The time at which a fault is found has a gamma distribution.</summary>
internal sealed class Gamma()
    : CurveModel(Scale("a"), Rate("b", SearchAxis.BulkRate with { Offset = x => x[2] }), Shape("k"))
{
    public override string Formula => "a P(k, b t), with P the regularised incomplete gamma function";

    public override string Reference => Citations.Pysrat;

    public override Limit[] Limits => [new(nameof(PowerLaw), Infinity, 0, "k")];

    public override ICurve CurveAt(Term[] x, Term logEndTime) => new Curve(x[1], x[2]);

    internal sealed class Curve(Term logB, Term logK) : ICurve
    {
        private readonly Term b = Exp(logB);
        private readonly GammaTail gamma = new(Exp(logK));

        public Term LogIntensity(in Instant t) => gamma.LogKernel(logB + t.Log, b * t.Time) - t.Log;

        public Term LogIncrement(in Interval t) => gamma.LogMass(logB + t.LogFrom, logB + t.LogTo);
    }
}
