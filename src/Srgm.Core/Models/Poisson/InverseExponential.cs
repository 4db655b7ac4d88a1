using Srgm.Core.Numerics;
using static Srgm.Core.Models.Parameter;

namespace Srgm.Core.Models;

/// <summary><see cref="Frechet"/> with k = 1.</summary>
internal sealed class InverseExponential() : CurveModel(Scale("a"), Rate("b", SearchAxis.BulkRate))
{
    public override string Formula => "a exp(-1 / (b t))";

    public override string Reference => Citations.Park;

    public override ICurve CurveAt(Term[] x, Term logEndTime) => new Frechet.Curve(x[1], logK: 0);
}
