using Srgm.Core.Numerics;
using static Srgm.Core.Models.Parameter;

namespace Srgm.Core.Models;

/// <summary>Fault content a(1 + alpha·t), detection rate b/(1 + beta·e^(−bt)).</summary>
internal sealed class PhamNordmannZhang()
    : CurveModel(
        Scale("a"),
        Rate("b", SearchAxis.BurstRate),
        Rate("alpha", SearchAxis.At(-1.5, 0.5, 2.5, 4.5)).OrZero(),
        Shape("beta", SearchAxis.EarlyOnset(rate: 1)).OrZero()
    )
{
    public override string Formula => "a((1 - exp(-b t))(1 - alpha / b) + alpha t) / (1 + beta exp(-b t))";

    public override string Reference => Citations.HungCuong;

    public override bool TurnsSharply => true;

    public override Limit[] Limits =>
        [new(nameof(InflectionSShaped), "a", "b", 0, "beta"), new(nameof(YamadaImperfect2), "a", "b", "alpha", 0)];

    public override bool FiniteFaults => false;

    public override bool IsDegenerate(double[] x, ScaledHistory data) =>
        data.HasExactTimes && LogisticRate.IsStep(x[1], x[3], data);

    public override ICurve CurveAt(Term[] x, Term logEndTime) =>
        ImperfectDebugging.Linear(x[2], new(x[1], x[3]));
}
