using Srgm.Core.Numerics;
using static Srgm.Core.Models.LimitValue;
using static Srgm.Core.Models.Parameter;
using static Srgm.Core.Numerics.Lanes;

namespace Srgm.Core.Models;

/// <summary>The logarithmic Poisson model: intensity falls exponentially with the failures seen.</summary>
internal sealed class MusaOkumoto() : PoissonModel<MusaOkumoto.Curve>(Scale("a"), Rate("b"))
{
    public override string Formula => "a ln(1 + b t)";

    public override string Reference => References.Wittmann;

    public override Limit[] Limits => [new(nameof(ConstantRate), Infinity, 0)];

    public override bool FiniteFaults => false;

    protected override Curve At(double[] x, Frame frame) => new(x[1]);

    internal readonly struct Curve(double logB) : ICurve
    {
        public Lanes LogIntensity(in Instant t) => logB - MeanValue(t.Log);

        public Lanes LogIncrement(in Interval t) => Log(Increment(t));

        public Lanes MeanValue(Lanes logTime) => Log1pExp(logB + logTime);

        // ln((1 + b·to)/(1 + b·from)) = ln(1 + b·(to − from)/(1 + b·from)).
        public Lanes Increment(in Interval t) => Log1pExp(logB + t.LogTo + LogFound(t.LogRatio) - MeanValue(t.LogFrom));
    }
}
