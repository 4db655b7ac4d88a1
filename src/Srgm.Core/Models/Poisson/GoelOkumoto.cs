using Srgm.Core.Numerics;
using static Srgm.Core.Models.LimitValue;
using static Srgm.Core.Models.Parameter;
using static Srgm.Core.Numerics.Lanes;

namespace Srgm.Core.Models;

/// <summary>Each fault is found at the same constant rate.</summary>
internal sealed class GoelOkumoto() : PoissonModel<GoelOkumoto.Curve>(Scale("a"), Rate("b", SearchAxis.BulkRate))
{
    public override string Formula => "a(1 - exp(-b t))";

    public override string Reference => References.Yang;

    public override Limit[] Limits => [new(nameof(ConstantRate), Infinity, 0)];

    protected override Curve At(double[] x, Frame frame) => new(x[1]);

    internal readonly struct Curve(double logB) : ICurve
    {
        private readonly double b = Math.Exp(logB);

        public Lanes LogIntensity(in Instant t) => logB - (b * t.Time);

        public Lanes LogIncrement(in Interval t) => (-b * t.From) + LogFound(b * t.Width);
    }
}
