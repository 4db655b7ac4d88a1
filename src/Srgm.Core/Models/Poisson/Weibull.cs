using Srgm.Core.Numerics;
using static Srgm.Core.Models.LimitValue;
using static Srgm.Core.Models.Parameter;
using static Srgm.Core.Numerics.Term;

namespace Srgm.Core.Models;

/// <summary>Goel's generalised model: the detection rate is a power of time.</summary>
internal sealed class Weibull()
    : CurveModel(Scale("a"), Rate("b", SearchAxis.PowerRate(exponent: 2)), Shape("k"))
{
    public override string Formula => "a(1 - exp(-(b t)^k))";

    public override string Reference => Citations.Pysrat;

    public override Limit[] Limits => [new(nameof(PowerLaw), Infinity, 0, "k")];

    public override ICurve CurveAt(Term[] x, Term logEndTime) => new Curve(x[1], x[2]);

    internal sealed class Curve(Term logB, Term logK) : ICurve
    {
        private readonly Term k = Exp(logK);

        public Term LogIntensity(in Instant t)
        {
            var logHazard = k * (logB + t.Log);
            return logK - t.Log + logHazard - Exp(logHazard);
        }

        public Term LogIncrement(in Interval t) =>
            LogFoundFromLog((k * (logB + t.LogTo)) + LogFound(k * t.LogRatio)) - Exp(k * (logB + t.LogFrom));
    }
}
