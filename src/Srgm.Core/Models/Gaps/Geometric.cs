using Srgm.Core.Data;
using Srgm.Core.Numerics;
using static Srgm.Core.Numerics.Lanes;

namespace Srgm.Core.Models;

/// <summary>Moranda's model: each repair multiplies the failure rate by k.</summary>
internal sealed class Geometric()
    : GrowthModel(
        Parameter.Scale("d", timePower: -1),
        new("k", Domain.Share, 0, new(data => [Math.Log(data.Frame.FailureCount) - 2, Math.Log(data.Frame.FailureCount)]))
    )
{
    public override string Formula => "gap i is exponential with rate d k^(i - 1)";

    public override string Reference => References.Sfrat;

    public override bool FiniteFaults => false;

    public override bool NeedsExactTimes => true;

    public override Limit[] Limits => [new(nameof(ConstantRate), "a", 1)];

    public override (double Sum, double LogExposure) LikelihoodTerms(double[] x, ScaledHistory data)
    {
        var gaps = data.Gaps;
        double decay = Decay(x),
            n = data.Frame.FailureCount;
        CompensatedSum exposure = default;
        for (int i = 0; i < gaps.Count; i += Count)
        {
            exposure.Add(Exp(-decay * Load(gaps.Earlier, i)) * Load(gaps.Lengths, i));
        }

        return (-decay * n * (n - 1) / 2, Math.Log(exposure.Total));
    }

    public override double LogFaultsAfter(double time, double[] x, Frame frame) => double.PositiveInfinity;

    public override FailureProcess CreateProcess(double[] x, FailureHistory history) =>
        new Process(Math.Exp(x[0]) / history.EndTime, Decay(x), history);

    // −ln k.
    private static double Decay(double[] x) => Log1pExp(-x[1]).First;

    // The curve passes through the expected time of each failure, Σ 1/(d·k^(i−1)).
    private sealed class Process(double d, double decay, FailureHistory history) : GapProcess(history)
    {
        private readonly double slope = d * Expm1(decay).First;

        public override double MeanValue(double time) => Log1pExp(Math.Log(slope * time)).First / decay;

        public override double Intensity(double time) => slope / (decay * (1 + (slope * time)));

        protected override double Hazard(double earlier, double elapsed) => d * Math.Exp(-decay * earlier);
    }
}
