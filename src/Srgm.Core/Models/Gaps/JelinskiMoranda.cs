using Srgm.Core.Data;
using Srgm.Core.Numerics;
using static Srgm.Core.Models.LimitValue;
using static Srgm.Core.Numerics.Term;

namespace Srgm.Core.Models;

/// <summary>
/// There are n0 faults, each found at rate phi and then gone. The coordinate of n0 is ln of those not yet found.
/// </summary>
internal sealed class JelinskiMoranda()
    : GapModel(
        new("n0", Domain.AboveCount, 0, new(data => SearchAxis.Spread(-1, Math.Log(data.Frame.FailureCount) + 2, 2.5))),
        Parameter.Scale("phi", timePower: -1)
    )
{
    public override string Formula => "gap i is exponential with rate phi (n0 - i + 1)";

    public override string Reference => Citations.Sfrat;

    public override Limit[] Limits => [new(nameof(ConstantRate), Infinity, 0)];

    public override (Term Sum, Term LogExposure) LikelihoodTerms(Term[] x, SymbolicHistory data)
    {
        var gap = GapTable.Row(data.Graph);
        var left = data.FailureCount - gap.Earlier + Exp(x[0]);
        return (Sum(gap.Ended, Log(Max(left, 1))), Log(Sum(gap.Length, left)));
    }

    public override double LogFaultsAfter(double time, double[] x, ReferenceFrame frame) =>
        time > 0 ? x[0] : Math.Log(frame.FailureCount + Math.Exp(x[0]));

    public override FailureProcess CreateProcess(double[] x, FailureHistory history) =>
        new Process(history.FailureCount + Math.Exp(x[0]), Math.Exp(x[1]) / history.EndTime, history);

    // Each fault left is found on its own exponential clock, so the future is binomial and needs no simulation.
    private sealed class Process(double n0, double phi, FailureHistory history) : GapProcess(history)
    {
        public override double TotalFaults => n0;

        public override double MeanValue(double time) => n0 * Found(time);

        public override double Intensity(double time) => n0 * phi * Math.Exp(-phi * time);

        public override double IntensityAt(double time) => phi * RemainingFaults(time);

        public override double RemainingFaults(double time) => Left(time) * Surviving(time);

        public override double ExpectedFailures(double from, double to) => RemainingFaults(from) * Found(to - from);

        public override double Reliability(double from, double missionTime) =>
            from <= History.EndTime
                ? Math.Exp(-phi * Left(from) * missionTime)
                : Math.Pow(1 - (Surviving(from) * Found(missionTime)), Left(from));

        protected override double Hazard(double earlier, double elapsed) => phi * Math.Max(0, n0 - earlier);

        private double Left(double time) => n0 - SeenGap(time).Earlier;

        private double Surviving(double time) => Math.Exp(-phi * Math.Max(0, time - History.EndTime));

        private double Found(double length) => -NearZero.Expm1(-phi * length);
    }
}
