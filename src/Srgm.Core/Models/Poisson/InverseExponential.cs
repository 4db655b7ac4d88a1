using static Srgm.Core.Models.Parameter;

namespace Srgm.Core.Models;

/// <summary><see cref="Frechet"/> with k = 1.</summary>
internal sealed class InverseExponential() : PoissonModel<Frechet.Curve>(Scale("a"), Rate("b", SearchAxis.BulkRate))
{
    public override string Formula => "a exp(-1 / (b t))";

    public override string Reference => References.Park;

    protected override Frechet.Curve At(double[] x, Frame frame) => new(x[1], logK: 0);
}
