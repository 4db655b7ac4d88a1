using Srgm.Core.Numerics;
using static Srgm.Core.Models.Parameter;
using static Srgm.Core.Numerics.Term;

namespace Srgm.Core.Models;

/// <summary>The detection rate rises from about k·b to b along a logistic curve: b(k + (1 − k)/(1 + beta·e^(−bt))).</summary>
internal sealed class GeneralizedSShaped()
    : CurveModel(
        Scale("a"),
        Rate("b", SearchAxis.At(-0.5, 0.7, 1.7, 2.7, 3.7, 4.7)),
        Shape("beta", SearchAxis.Onset(rate: 1) with { Starts = Onsets }).OrZero(),
        new("k", Domain.Share, 0, new(_ => [-2.5, -1, 0.5], Offset: RelativeToRise))
    )
{
    public override string Formula => "a(1 - exp(-b k t) ((exp(b t) + beta) / (1 + beta))^(k - 1))";

    public override string Reference => Citations.HungCuong;

    public override bool TurnsSharply => true;

    public override Limit[] Limits =>
        [new(nameof(GoelOkumoto), "a", "b", 0, 1), new(nameof(InflectionSShaped), "a", "b", "beta", 0)];

    // As b and beta grow, the rate becomes a step that finds every remaining fault at the last failure, or in the last
    // interval that has one, and the likelihood grows with it. The ridge has bumps where the step covers the last two or
    // three. So a late rise, which starts about 2/b before its middle or the end, must rest on more rows than it has parameters.
    public override bool IsDegenerate(double[] x, ScaledHistory data) =>
        LogisticRate.IsStep(x[1], x[2], data)
        || (x[2] > 5 && data.RowsAfter(Math.Min(1, x[2] / Math.Exp(x[1])) - (2 / Math.Exp(x[1]))) < 4);

    public override ICurve CurveAt(Term[] x, Term logEndTime) => new Curve(x[1], x[2], x[3]);

    private static double[] Onsets(ScaledHistory data) =>
        [0, data.Quantile(0.25), data.Quantile(0.5), data.Quantile(0.75), data.Quantile(0.9), 1, 1.5];

    // The floor k·b matters beside the height that the rising part has reached by the end.
    private static Term RelativeToRise(Term[] x) =>
        SearchAxis.WhileSmall(Exp(x[1]) - x[2]) + (SearchAxis.WhileSmall(-x[1]) / 2);

    internal sealed class Curve(Term logB, Term logBeta, Term logitK) : ICurve
    {
        private readonly LogisticRate rate = new(logB, logBeta);

        // Where the rise lies far beyond the end, k and the rising part are both too small for a double.
        private readonly Term logK = -Log1pExp(-logitK),
            logRest = -Log1pExp(logitK);

        public Term LogIntensity(in Instant t) => LogUnfound(t.Time) + logB + LogAddExp(logK, logRest - rate.LogDivisor(t.Time));

        public Term LogIncrement(in Interval t)
        {
            // The rising part adds a hazard of ln(1 + (e^w − 1)/divisor) over an interval with w = b·width.
            Term w = Min(rate.B * t.Width, 1e300),
                logOdds = w + LogFound(w) - rate.LogDivisor(t.From),
                logRising = IfLess(logOdds, -40, logOdds, Log(Log1pExp(Max(logOdds, -40))));
            return LogUnfound(t.From) + LogFoundFromLog(LogAddExp(logK + logB + t.LogWidth, logRest + logRising));
        }

        private Term LogUnfound(Term time) => (Exp(logRest) * rate.LogUnfound(time)) - (Exp(logK + logB) * time);
    }
}
