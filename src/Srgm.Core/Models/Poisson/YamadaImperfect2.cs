using Srgm.Core.Numerics;
using static Srgm.Core.Models.LimitValue;
using static Srgm.Core.Models.Parameter;

namespace Srgm.Core.Models;

/// <summary>Fault content a(1 + alpha·t), detection rate b.</summary>
internal sealed class YamadaImperfect2()
    : CurveModel(
        Scale("a"),
        Rate("b", SearchAxis.BurstRate),
        Rate("alpha", SearchAxis.At(-1.5, 0.5, 2.5, 4.5)).OrZero()
    )
{
    public override string Formula => "a((1 - exp(-b t))(1 - alpha / b) + alpha t)";

    public override string Reference => Citations.HungCuong;

    public override bool TurnsSharply => true;

    public override Limit[] Limits =>
        [new(nameof(GoelOkumoto), "a", "b", 0), new(nameof(PowerLaw), Infinity, 0, Infinity) { Holding = ("k", 2) }];

    public override bool FiniteFaults => false;

    public override ICurve CurveAt(Term[] x, Term logEndTime) =>
        ImperfectDebugging.Linear(x[2], new(x[1], double.NegativeInfinity));
}
