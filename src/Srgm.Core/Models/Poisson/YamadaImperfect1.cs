using Srgm.Core.Numerics;
using static Srgm.Core.Models.LimitValue;
using static Srgm.Core.Models.Parameter;

namespace Srgm.Core.Models;

/// <summary>Fault content a·e^(alpha·t), detection rate b.</summary>
internal sealed class YamadaImperfect1()
    : CurveModel(
        Scale("a"),
        Rate("b", SearchAxis.BurstRate),
        Rate("alpha", SearchAxis.At(-2.5, -1, 0.3, 1.3)).OrZero()
    )
{
    public override string Formula => "a b / (b + alpha) (exp(alpha t) - exp(-b t))";

    public override string Reference => Citations.HungCuong;

    public override bool TurnsSharply => true;

    public override Limit[] Limits => [new(nameof(GoelOkumoto), "a", "b", 0), new(nameof(LogLinear), Infinity, 0, "b")];

    public override bool FiniteFaults => false;

    public override ICurve CurveAt(Term[] x, Term logEndTime) =>
        ImperfectDebugging.Exponential(x[2], new(x[1], double.NegativeInfinity));
}
