using Srgm.Core.Numerics;
using static Srgm.Core.Models.Parameter;
using static Srgm.Core.Numerics.Term;

namespace Srgm.Core.Models;

/// <summary>Kim's equation 8, as published: m(0) is not 0, and the curve depends on the time unit.</summary>
internal sealed class ExponentialExponentialLearning()
    : CurveModel(
        Scale("a"),
        Rate("b", new(_ => SearchAxis.Spread(-4, 5, 0.7))),
        Held("c", 3),
        Held("gamma", 0.03),
        Held("eta", 0.07)
    )
{
    public override string Formula => "(a / eta)(c b exp(b t) - gamma)";

    public override string Reference => Citations.Kim;

    public override bool FiniteFaults => false;

    public override bool NeedsExactTimes => true;

    public override string Caveat =>
        "As published, this model does not start from 0, its intensity only rises and its fit depends on the time unit, "
        + "so it is not ranked by default and its likelihood is not comparable with the others'.";

    // The likelihood has a pole where m(T) = 0, that is where c·b·e^(bT) = gamma.
    public override bool IsDegenerate(double[] x, ScaledHistory data) =>
        LogHeight(Of(x), data.Frame.LogEndTime).Number + Math.Exp(x[1]) < x[3] - x[4] + 0.01;

    public override ICurve CurveAt(Term[] x, Term logEndTime) => new Curve(x[1], LogHeight(x, logEndTime));

    protected override Term Initial(Term[] x, Term logEndTime) => Exp(LogHeight(x, logEndTime)) - Exp(x[3] - x[4]);

    private static Parameter Held(string name, double value) => Shape(name) with { HeldAt = value };

    // ln(c·b/eta), with b in the data's unit.
    private static Term LogHeight(Term[] x, Term logEndTime) => x[2] + x[1] - logEndTime - x[4];

    internal sealed class Curve(Term logB, Term logHeight) : ICurve
    {
        private readonly Term b = Exp(logB);

        public Term LogIntensity(in Instant t) => logHeight + logB + (b * t.Time);

        public Term LogIncrement(in Interval t) => logHeight + (b * t.To) + LogFound(b * t.Width);
    }
}
