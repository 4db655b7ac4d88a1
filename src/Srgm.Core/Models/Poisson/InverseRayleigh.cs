using static Srgm.Core.Models.Parameter;

namespace Srgm.Core.Models;

/// <summary><see cref="Frechet"/> with k = 2 and a rate of 1/√b.</summary>
internal sealed class InverseRayleigh()
    : PoissonModel<Frechet.Curve>(
        Scale("a"),
        new("b", Domain.Positive, 2, new(data => SearchAxis.Spread(2 * Math.Log(data.Quantile(0)) - 2, 1, 1.5)))
    )
{
    public override string Formula => "a exp(-b / t^2)";

    public override string Reference => References.Park;

    protected override Frechet.Curve At(double[] x, Frame frame) => new(-x[1] / 2, Math.Log(2));
}
