using Srgm.Core.Numerics;
using static Srgm.Core.Models.Parameter;
using static Srgm.Core.Numerics.Term;

namespace Srgm.Core.Models;

/// <summary>The Crow-AMSAA process, whose cumulative failures lie on a straight line in a Duane plot.</summary>
internal sealed class PowerLaw() : CurveModel(Scale("a"), Shape("k"))
{
    public override string Formula => "a t^k";

    public override string Reference => Citations.Govan;

    public override bool FiniteFaults => false;

    public override ICurve CurveAt(Term[] x, Term logEndTime) => new Curve(x[1], logEndTime);

    // The unit of a depends on k, so a stays in the data's unit and the curve undoes the scaling of time.
    internal sealed class Curve(Term logK, Term logUnit) : ICurve
    {
        private readonly Term k = Exp(logK);

        public Term LogIntensity(in Instant t) => logK + (k * logUnit) + ((k - 1) * t.Log);

        public Term LogIncrement(in Interval t) => (k * logUnit) + (k * t.LogTo) + LogFound(k * t.LogRatio);
    }
}
