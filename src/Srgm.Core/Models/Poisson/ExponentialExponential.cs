using Srgm.Core.Numerics;
using static Srgm.Core.Models.LimitValue;
using static Srgm.Core.Models.Parameter;
using static Srgm.Core.Numerics.Term;

namespace Srgm.Core.Models;

/// <summary>The detection rate c·b·e^(bt) grows exponentially.</summary>
internal sealed class ExponentialExponential()
    : CurveModel(
        Scale("a"),
        Rate("b", SearchAxis.SteepRate),
        Shape("c", new(data => [-1, -data.Quantile(0.6), 0, 1], x => 1 + Exp(x[1]), x => -SearchAxis.WhileSmall(x[1])))
    )
{
    public override string Formula => "a(1 - exp(-c (exp(b t) - 1)))";

    public override string Reference => Citations.Kim;

    public override Limit[] Limits => [new(nameof(GoelOkumoto), "a", 0, Infinity), new(nameof(LogLinear), Infinity, "b", 0)];

    public override ICurve CurveAt(Term[] x, Term logEndTime) => new Curve(x[1], x[2]);

    internal sealed class Curve(Term logB, Term logC) : ICurve
    {
        private readonly Term b = Exp(logB);

        public Term LogIntensity(in Instant t) => logB + logC + (b * t.Time) - Hazard(t.Time);

        public Term LogIncrement(in Interval t) => LogFoundFromLog(logC + (b * t.To) + LogFound(b * t.Width)) - Hazard(t.From);

        private Term Hazard(Term time) => -Exp(logC + (b * time)) * Expm1(-b * time);
    }
}
