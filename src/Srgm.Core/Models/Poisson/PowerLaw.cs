using Srgm.Core.Numerics;
using static Srgm.Core.Models.Parameter;
using static Srgm.Core.Numerics.Lanes;

namespace Srgm.Core.Models;

/// <summary>The Crow-AMSAA process, whose cumulative failures lie on a straight line in a Duane plot.</summary>
internal sealed class PowerLaw() : PoissonModel<PowerLaw.Curve>(Scale("a"), Shape("k"))
{
    public override string Formula => "a t^k";

    public override string Reference => References.Govan;

    public override bool FiniteFaults => false;

    protected override Curve At(double[] x, Frame frame) => new(x[1], frame.LogEndTime);

    // The unit of a depends on k, so a stays in the data's unit and the curve undoes the scaling of time.
    internal readonly struct Curve(double logK, double logUnit) : ICurve
    {
        private readonly double k = Math.Exp(logK);

        public Lanes LogIntensity(in Instant t) => logK + (k * logUnit) + ((k - 1) * t.Log);

        public Lanes LogIncrement(in Interval t) => (k * logUnit) + (k * t.LogTo) + LogFound(k * t.LogRatio);
    }
}
