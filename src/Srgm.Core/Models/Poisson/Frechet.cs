using Srgm.Core.Numerics;
using static Srgm.Core.Models.LimitValue;
using static Srgm.Core.Models.Parameter;
using static Srgm.Core.Numerics.Term;

namespace Srgm.Core.Models;

/// <summary>The reciprocal of the time at which a fault is found is Weibull.</summary>
internal sealed class Frechet()
    : CurveModel(
        Scale("a"),
        Rate("b", SearchAxis.PowerRate(exponent: 2) with { Offset = x => SearchAxis.WhileSmall(x[2]) / Exp(x[2]) }),
        Shape("k")
    )
{
    public override string Formula => "a exp(-(b t)^(-k))";

    public override string Reference => Citations.Pysrat;

    public override Limit[] Limits => [new(nameof(PowerLaw), Infinity, 0, 0)];

    public override ICurve CurveAt(Term[] x, Term logEndTime) => new Curve(x[1], x[2]);

    internal sealed class Curve(Term logB, Term logK) : ICurve
    {
        private readonly Term k = Exp(logK);

        public Term LogIntensity(in Instant t)
        {
            var logPower = -k * (logB + t.Log);
            return logK - t.Log + logPower - Exp(logPower);
        }

        public Term LogIncrement(in Interval t) =>
            LogFoundFromLog((-k * (logB + t.LogFrom)) + LogFound(k * t.LogRatio)) - Exp(-k * (logB + t.LogTo));
    }
}
