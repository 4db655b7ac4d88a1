using Srgm.Core.Numerics;
using static Srgm.Core.Models.LimitValue;
using static Srgm.Core.Models.Parameter;
using static Srgm.Core.Numerics.Lanes;

namespace Srgm.Core.Models;

/// <summary>The Gompertz curve, moved to start from 0.</summary>
internal sealed class TruncatedGumbel()
    : PoissonModel<TruncatedGumbel.Curve>(
        Scale("a"),
        Rate("b", SearchAxis.SteepRate),
        Shape("c", SearchAxis.Onset(rate: 1) with { Offset = x => -SearchAxis.WhileSmall(x[1]) })
    )
{
    public override string Formula => "a(exp(-c exp(-b t)) - exp(-c)) / (1 - exp(-c))";

    public override string Reference => References.Pysrat;

    public override Limit[] Limits => [new(nameof(GoelOkumoto), "a", "b", 0), new(nameof(LogLinear), Infinity, 0, Infinity)];

    protected override Curve At(double[] x, Frame frame) => new(x[1], x[2]);

    internal readonly struct Curve(double logB, double logC) : ICurve
    {
        private readonly double b = Math.Exp(logB);
        private readonly double logPositive = LogFoundFromLog(logC).First;

        public Lanes LogIntensity(in Instant t)
        {
            var z = logC - (b * t.Time);
            return z - Exp(z) + (logB - logPositive);
        }

        public Lanes LogIncrement(in Interval t) =>
            LogFoundFromLog(logC - (b * t.From) + LogFound(b * t.Width)) - Exp(logC - (b * t.To)) - logPositive;
    }
}
