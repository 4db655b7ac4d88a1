using Srgm.Core.Numerics;
using static Srgm.Core.Models.LimitValue;
using static Srgm.Core.Models.Parameter;
using static Srgm.Core.Numerics.Term;

namespace Srgm.Core.Models;

/// <summary>The logarithmic Poisson model: intensity falls exponentially with the failures seen.</summary>
internal sealed class MusaOkumoto() : CurveModel(Scale("a"), Rate("b"))
{
    public override string Formula => "a ln(1 + b t)";

    public override string Reference => Citations.Wittmann;

    public override Limit[] Limits => [new(nameof(ConstantRate), Infinity, 0)];

    public override bool FiniteFaults => false;

    public override ICurve CurveAt(Term[] x, Term logEndTime) => new Curve(x[1]);

    internal sealed class Curve(Term logB) : ICurve
    {
        public Term LogIntensity(in Instant t) => logB - MeanValue(t.Log);

        public Term LogIncrement(in Interval t) => Log(Increment(t));

        public Term MeanValue(Term logTime) => Log1pExp(logB + logTime);

        // ln((1 + b·to)/(1 + b·from)) = ln(1 + b·(to − from)/(1 + b·from)).
        public Term Increment(in Interval t) => Log1pExp(logB + t.LogWidth - MeanValue(t.LogFrom));
    }
}
