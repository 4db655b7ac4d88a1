using Srgm.Core.Numerics;
using static Srgm.Core.Models.LimitValue;
using static Srgm.Core.Models.Parameter;
using static Srgm.Core.Numerics.Term;

namespace Srgm.Core.Models;

/// <summary>
/// Solves f = (gamma + eta·F)(1 − F), which is <see cref="InflectionSShaped"/> with b = gamma + eta and beta = eta/gamma.
/// </summary>
internal sealed class LearningEffect()
    : CurveModel(
        Scale("a"),
        Rate("gamma", new(data => [1, 0, -data.Quantile(0.25), -data.Quantile(0.5), -1], x => 1 + Exp(x[2]))),
        Rate("eta", SearchAxis.SteepRate).OrZero()
    )
{
    public override string Formula => "a(1 - exp(-(gamma + eta) t)) / (1 + (eta / gamma) exp(-(gamma + eta) t))";

    public override string Reference => Citations.Kim;

    public override Limit[] Limits => [new(nameof(GoelOkumoto), "a", "b", 0), new(nameof(LogLinear), Infinity, 0, "b")];

    public override string Caveat =>
        "This is InflectionSShaped with b = gamma + eta and beta = eta / gamma, so it is not ranked by default.";

    public override ICurve CurveAt(Term[] x, Term logEndTime) => new InflectionSShaped.Curve(LogAddExp(x[1], x[2]), x[2] - x[1]);
}
