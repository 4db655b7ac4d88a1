using Srgm.Core.Numerics;
using static Srgm.Core.Models.LimitValue;
using static Srgm.Core.Models.Parameter;
using static Srgm.Core.Numerics.Term;

namespace Srgm.Core.Models;

/// <summary>Each fault is found at the same constant rate.</summary>
internal sealed class GoelOkumoto() : CurveModel(Scale("a"), Rate("b", SearchAxis.BulkRate))
{
    public override string Formula => "a(1 - exp(-b t))";

    public override string Reference => Citations.Yang;

    public override Limit[] Limits => [new(nameof(ConstantRate), Infinity, 0)];

    public override ICurve CurveAt(Term[] x, Term logEndTime) => new Curve(x[1]);

    internal sealed class Curve(Term logB) : ICurve
    {
        private readonly Term b = Exp(logB);

        public Term LogIntensity(in Instant t) => logB - (b * t.Time);

        public Term LogIncrement(in Interval t) => (-b * t.From) + LogFound(b * t.Width);
    }
}
