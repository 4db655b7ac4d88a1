using static Srgm.Core.Models.LimitValue;
using static Srgm.Core.Models.Parameter;

namespace Srgm.Core.Models;

/// <summary><see cref="InflectionSShaped"/> with beta = 1.</summary>
internal sealed class HalfLogistic() : PoissonModel<InflectionSShaped.Curve>(Scale("a"), Rate("b", SearchAxis.BulkRate))
{
    public override string Formula => "a(1 - exp(-b t)) / (1 + exp(-b t))";

    public override string Reference => References.Yang + "; " + References.Muthuraj;

    public override Limit[] Limits => [new(nameof(ConstantRate), Infinity, 0)];

    protected override InflectionSShaped.Curve At(double[] x, Frame frame) => new(x[1], logBeta: 0);
}
