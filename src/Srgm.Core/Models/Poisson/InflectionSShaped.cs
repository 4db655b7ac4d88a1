using Srgm.Core.Numerics;
using static Srgm.Core.Models.LimitValue;
using static Srgm.Core.Models.Parameter;
using static Srgm.Core.Numerics.Lanes;

namespace Srgm.Core.Models;

/// <summary>The detection rate b/(1 + beta·e^(−bt)) rises as testers learn.</summary>
internal sealed class InflectionSShaped()
    : PoissonModel<InflectionSShaped.Curve>(
        Scale("a"),
        Rate("b", SearchAxis.SteepRate),
        Shape("beta", SearchAxis.Onset(rate: 1)).OrZero()
    )
{
    public override string Formula => "a(1 - exp(-b t)) / (1 + beta exp(-b t))";

    public override string Reference => References.HungCuong;

    public override Limit[] Limits => [new(nameof(GoelOkumoto), "a", "b", 0), new(nameof(LogLinear), Infinity, "b", Infinity)];

    protected override Curve At(double[] x, Frame frame) => new(x[1], x[2]);

    internal readonly struct Curve(double logB, double logBeta) : ICurve
    {
        private readonly LogisticRate rate = new(logB, logBeta);

        public Lanes LogIntensity(in Instant t) => rate.LogUnfound(t.Time, out var logDivisor) + logB - logDivisor;

        public Lanes LogIncrement(in Interval t) =>
            rate.LogUnfound(t.From, out _) + LogFound(rate.B * t.Width) - rate.LogDivisor(t.To);
    }
}
