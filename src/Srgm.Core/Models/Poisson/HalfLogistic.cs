using Srgm.Core.Numerics;
using static Srgm.Core.Models.LimitValue;
using static Srgm.Core.Models.Parameter;

namespace Srgm.Core.Models;

/// <summary><see cref="InflectionSShaped"/> with beta = 1.</summary>
internal sealed class HalfLogistic() : CurveModel(Scale("a"), Rate("b", SearchAxis.BulkRate))
{
    public override string Formula => "a(1 - exp(-b t)) / (1 + exp(-b t))";

    public override string Reference => Citations.Yang + "; " + Citations.Muthuraj;

    public override Limit[] Limits => [new(nameof(ConstantRate), Infinity, 0)];

    public override ICurve CurveAt(Term[] x, Term logEndTime) => new InflectionSShaped.Curve(x[1], logBeta: 0);
}
