using Srgm.Core.Numerics;
using static Srgm.Core.Models.LimitValue;
using static Srgm.Core.Models.Parameter;
using static Srgm.Core.Numerics.Term;

namespace Srgm.Core.Models;

/// <summary>Each fault has its own constant detection rate, drawn from a gamma distribution.</summary>
internal sealed class Pareto()
    : CurveModel(
        Scale("a"),
        Rate("b", SearchAxis.Rate with { Offset = x => SearchAxis.WhileSmall(-x[2]) }),
        Shape("k", SearchAxis.At(-1, 1))
    )
{
    public override string Formula => "a(1 - (1 + b t)^(-k))";

    public override string Reference => Citations.Pysrat;

    public override Limit[] Limits => [new(nameof(GoelOkumoto), "a", 0, Infinity), new(nameof(MusaOkumoto), Infinity, "b", 0)];

    public override ICurve CurveAt(Term[] x, Term logEndTime) => new Curve(x[1], x[2]);

    // The cumulative hazard is k·ln(1 + bt).
    internal sealed class Curve(Term logB, Term logK) : ICurve
    {
        private readonly Term k = Exp(logK);
        private readonly MusaOkumoto.Curve hazard = new(logB);

        public Term LogIntensity(in Instant t) => logK + logB - ((k + 1) * hazard.MeanValue(t.Log));

        public Term LogIncrement(in Interval t) => LogFound(k * hazard.Increment(t)) - (k * hazard.MeanValue(t.LogFrom));
    }
}
