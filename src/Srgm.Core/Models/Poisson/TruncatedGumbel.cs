using Srgm.Core.Numerics;
using static Srgm.Core.Models.LimitValue;
using static Srgm.Core.Models.Parameter;
using static Srgm.Core.Numerics.Term;

namespace Srgm.Core.Models;

/// <summary>The Gompertz curve, moved to start from 0.</summary>
internal sealed class TruncatedGumbel()
    : CurveModel(
        Scale("a"),
        Rate("b", SearchAxis.SteepRate),
        Shape("c", SearchAxis.Onset(rate: 1) with { Offset = x => -SearchAxis.WhileSmall(x[1]) })
    )
{
    public override string Formula => "a(exp(-c exp(-b t)) - exp(-c)) / (1 - exp(-c))";

    public override string Reference => Citations.Pysrat;

    public override Limit[] Limits => [new(nameof(GoelOkumoto), "a", "b", 0), new(nameof(LogLinear), Infinity, 0, Infinity)];

    public override ICurve CurveAt(Term[] x, Term logEndTime) => new Curve(x[1], x[2]);

    internal sealed class Curve(Term logB, Term logC) : ICurve
    {
        private readonly Term b = Exp(logB);
        private readonly Term logPositive = LogFoundFromLog(logC);

        public Term LogIntensity(in Instant t)
        {
            var z = logC - (b * t.Time);
            return z - Exp(z) + (logB - logPositive);
        }

        public Term LogIncrement(in Interval t) =>
            LogFoundFromLog(logC - (b * t.From) + LogFound(b * t.Width)) - Exp(logC - (b * t.To)) - logPositive;
    }
}
