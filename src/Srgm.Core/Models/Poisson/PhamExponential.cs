using Srgm.Core.Numerics;
using static Srgm.Core.Models.Parameter;

namespace Srgm.Core.Models;

/// <summary>Fault content a·e^(alpha·t), detection rate b/(1 + beta·e^(−bt)).</summary>
internal sealed class PhamExponential()
    : CurveModel(
        Scale("a"),
        Rate("b", SearchAxis.BurstRate),
        Rate("alpha", SearchAxis.At(-2.5, -1, 0.3, 1.3)).OrZero(),
        Shape("beta", SearchAxis.EarlyOnset(rate: 1)).OrZero()
    )
{
    public override string Formula => "a b / (b + alpha) (exp((alpha + b) t) - 1) / (exp(b t) + beta)";

    public override string Reference => Citations.HungCuong;

    public override bool TurnsSharply => true;

    public override Limit[] Limits =>
        [new(nameof(InflectionSShaped), "a", "b", 0, "beta"), new(nameof(YamadaImperfect1), "a", "b", "alpha", 0)];

    public override bool FiniteFaults => false;

    public override bool IsDegenerate(double[] x, ScaledHistory data) =>
        data.HasExactTimes && LogisticRate.IsStep(x[1], x[3], data);

    public override ICurve CurveAt(Term[] x, Term logEndTime) =>
        ImperfectDebugging.Exponential(x[2], new(x[1], x[3]));
}
