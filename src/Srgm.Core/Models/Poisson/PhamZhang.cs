using Srgm.Core.Numerics;
using static Srgm.Core.Models.LimitValue;
using static Srgm.Core.Models.Parameter;

namespace Srgm.Core.Models;

/// <summary>Fault content c + a(1 − e^(−alpha·t)), detection rate b/(1 + beta·e^(−bt)).</summary>
internal sealed class PhamZhang()
    : CurveModel(
        Scale("a"),
        Rate("b", SearchAxis.BurstRate),
        Rate("alpha", new(data => [-1, 0.5, 2, Math.Max(3.5, -Math.Log(data.Quantile(0)))])),
        Shape("beta", SearchAxis.EarlyOnset(rate: 1)).OrZero(),
        Shape("c", new(_ => [-5, -2, 0.5], Offset: x => x[0] + SearchAxis.WhileSmall(x[2]))).OrZero() with
        {
            IsScale = true,
        }
    )
{
    public override string Formula =>
        "((c + a)(1 - exp(-b t)) - a b / (b - alpha) (exp(-alpha t) - exp(-b t))) / (1 + beta exp(-b t))";

    public override string Reference => Citations.HungCuong;

    public override bool TurnsSharply => true;

    public override Limit[] Limits =>
        [
            new(nameof(InflectionSShaped), 0, "b", Infinity, "beta", "a"),
            new(nameof(PhamNordmannZhang), Infinity, "b", 0, "beta", "a"),
        ];

    public override bool IsDegenerate(double[] x, ScaledHistory data) =>
        data.HasExactTimes && LogisticRate.IsStep(x[1], x[3], data);

    public override ICurve CurveAt(Term[] x, Term logEndTime) => Curve(x);

    public override Term LogFaultsAfter(double time, Term[] x, Term logEndTime) => x[0] + Curve(x).LogLeft(time);

    private static ImperfectDebugging Curve(Term[] x) => ImperfectDebugging.Saturating(logC: x[4] - x[0], x[2], new(x[1], x[3]));
}
