using Srgm.Core.Numerics;
using static Srgm.Core.Models.LimitValue;
using static Srgm.Core.Models.Parameter;
using static Srgm.Core.Numerics.Lanes;

namespace Srgm.Core.Models;

/// <summary>The detection rate c·b·e^(bt) grows exponentially.</summary>
internal sealed class ExponentialExponential()
    : PoissonModel<ExponentialExponential.Curve>(
        Scale("a"),
        Rate("b", SearchAxis.SteepRate),
        Shape("c", new(data => [-1, -data.Quantile(0.6), 0, 1], x => 1 + Math.Exp(x[1]), x => -SearchAxis.WhileSmall(x[1])))
    )
{
    public override string Formula => "a(1 - exp(-c (exp(b t) - 1)))";

    public override string Reference => References.Kim;

    public override Limit[] Limits => [new(nameof(GoelOkumoto), "a", 0, Infinity), new(nameof(LogLinear), Infinity, "b", 0)];

    protected override Curve At(double[] x, Frame frame) => new(x[1], x[2]);

    internal readonly struct Curve(double logB, double logC) : ICurve
    {
        private readonly double b = Math.Exp(logB);

        public Lanes LogIntensity(in Instant t) => logB + logC + (b * t.Time) - Hazard(t.Time);

        public Lanes LogIncrement(in Interval t) => LogFoundFromLog(logC + (b * t.To) + LogFound(b * t.Width)) - Hazard(t.From);

        private Lanes Hazard(Lanes time) => -Exp(logC + (b * time)) * Expm1(-b * time);
    }
}
