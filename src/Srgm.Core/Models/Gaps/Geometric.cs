using Srgm.Core.Data;
using Srgm.Core.Numerics;
using static Srgm.Core.Numerics.Term;

namespace Srgm.Core.Models;

/// <summary>Moranda's model: each repair multiplies the failure rate by k.</summary>
internal sealed class Geometric()
    : GapModel(
        Parameter.Scale("d", timePower: -1),
        new("k", Domain.Share, 0, new(data => [Math.Log(data.Frame.FailureCount) - 2, Math.Log(data.Frame.FailureCount)]))
    )
{
    public override string Formula => "gap i is exponential with rate d k^(i - 1)";

    public override string Reference => Citations.Sfrat;

    public override bool FiniteFaults => false;

    public override Limit[] Limits => [new(nameof(ConstantRate), "a", 1)];

    public override (Term Sum, Term LogExposure) LikelihoodTerms(Term[] x, SymbolicHistory data)
    {
        var gap = GapTable.Row(data.Graph);
        Term decay = Decay(x[1]),
            n = data.FailureCount;
        return (-decay * n * (n - 1) / 2, Log(Sum(gap.Length, Exp(-decay * gap.Earlier))));
    }

    public override double LogFaultsAfter(double time, double[] x, ReferenceFrame frame) => double.PositiveInfinity;

    public override FailureProcess CreateProcess(double[] x, FailureHistory history) =>
        new Process(x[0] - Math.Log(history.EndTime), Decay(x[1]).Number, history);

    // −ln k.
    private static Term Decay(Term logitK) => Log1pExp(-logitK);

    // The curve passes through the expected time of each failure, Σ 1/(d·k^(i−1)).
    private sealed class Process(double logD, double decay, FailureHistory history) : GapProcess(history)
    {
        // ln(d·(1/k − 1)).
        private readonly double logSlope = logD + decay + LogFound(decay).Number;

        public override double MeanValue(double time) => Log1pExp(logSlope + Math.Log(time)).Number / decay;

        public override double Intensity(double time) => 1 / (decay * (Math.Exp(-logSlope) + time));

        protected override double Hazard(double earlier, double elapsed) => Math.Exp(logD - (decay * earlier));
    }
}
