using Srgm.Core.Numerics;
using static Srgm.Core.Models.Parameter;
using static Srgm.Core.Numerics.Term;

namespace Srgm.Core.Models;

/// <summary>The homogeneous Poisson process: no growth at all.</summary>
internal sealed class ConstantRate() : CurveModel(Scale("a", timePower: -1))
{
    public override string Formula => "a t";

    public override string Reference => Citations.Govan;

    public override bool FiniteFaults => false;

    public override ICurve CurveAt(Term[] x, Term logEndTime) => new Curve();

    internal sealed class Curve : ICurve
    {
        public Term LogIntensity(in Instant t) => 0;

        public Term LogIncrement(in Interval t) => t.LogWidth;
    }
}
