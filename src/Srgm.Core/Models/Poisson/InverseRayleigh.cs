using Srgm.Core.Numerics;
using static Srgm.Core.Models.Parameter;
using static Srgm.Core.Numerics.Term;

namespace Srgm.Core.Models;

/// <summary><see cref="Frechet"/> with k = 2 and a rate of 1/√b.</summary>
internal sealed class InverseRayleigh()
    : CurveModel(
        Scale("a"),
        new("b", Domain.Positive, 2, new(data => SearchAxis.Spread(2 * Math.Log(data.Quantile(0)) - 2, 1, 1.5)))
    )
{
    public override string Formula => "a exp(-b / t^2)";

    public override string Reference => Citations.Park;

    public override ICurve CurveAt(Term[] x, Term logEndTime) => new Frechet.Curve(-x[1] / 2, Log(2));
}
