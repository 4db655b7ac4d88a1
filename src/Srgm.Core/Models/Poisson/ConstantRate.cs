using Srgm.Core.Numerics;
using static Srgm.Core.Models.Parameter;
using static Srgm.Core.Numerics.Lanes;

namespace Srgm.Core.Models;

/// <summary>The homogeneous Poisson process: no growth at all.</summary>
internal sealed class ConstantRate() : PoissonModel<ConstantRate.Curve>(Scale("a", timePower: -1))
{
    public override string Formula => "a t";

    public override string Reference => References.Govan;

    public override bool FiniteFaults => false;

    protected override Curve At(double[] x, Frame frame) => default;

    internal readonly struct Curve : ICurve
    {
        public Lanes LogIntensity(in Instant t) => 0;

        public Lanes LogIncrement(in Interval t) => Log(t.Width);
    }
}
