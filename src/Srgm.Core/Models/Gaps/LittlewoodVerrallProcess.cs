using System.Runtime.CompilerServices;
using Srgm.Core.Data;
using Srgm.Core.Numerics;
using static Srgm.Core.Numerics.NearZero;

namespace Srgm.Core.Models;

/// <summary>
/// The failures of <see cref="LittlewoodVerrall"/>. A gap's hazard starts at alpha/ψ and falls, so neither that first rate
/// nor the hazard of the moment is the rate at which failures come. Its mean, ψ/(alpha − 1), is infinite for alpha ≤ 1, as
/// it often is on real data. So rates here are those of a gap that is watched for a limited time.
/// </summary>
internal sealed class LittlewoodVerrallProcess(double alpha, double beta0, double beta1, FailureHistory history)
    : GapProcess(history)
{
    public override double Dispersion => alpha > 2 ? alpha / (alpha - 2) : double.PositiveInfinity;

    // t = Σ ψ(i)/pace, solved for the count. The pace depends weakly on the count, through the middle ψ.
    public override double MeanValue(double time)
    {
        double linear = beta0 + (beta1 / 2),
            count = 0,
            before = -1;
        for (int round = 0; round < 100 && time > 0 && Math.Abs(count - before) > 1e-14 * count; round++)
        {
            double work = time * Pace(time / (linear + (beta1 * count / 2)));
            (before, count) = (count, 2 * work / (linear + Math.Sqrt((linear * linear) + (2 * beta1 * work))));
        }

        return double.IsPositiveInfinity(time) ? time : count;
    }

    public override double Intensity(double time)
    {
        const double Step = 1e-4;
        return time > 0
            ? (MeanValue(time * (1 + Step)) - MeanValue(time * (1 - Step))) / (2 * Step * time)
            : alpha / (beta0 + (beta1 / 2));
    }

    public override double IntensityAt(double time)
    {
        double end = History.EndTime,
            psi = Reach(SeenGap(time).Earlier + (time > end ? MeanValue(time) - MeanValue(end) : 0), 0);
        return Pace(Math.Max(time, end) / psi) / psi;
    }

    protected override double Hazard(double earlier, double elapsed) => alpha / Reach(earlier, elapsed);

    protected override double Accrued(double earlier, double elapsed, double further) =>
        alpha * Log1p(Math.Min(further / Reach(earlier, elapsed), double.MaxValue));

    [MethodImpl(Lanes.InnerLoop)]
    protected override double TimeToAccrue(double earlier, double elapsed, double hazard) =>
        Reach(earlier, elapsed) * Expm1(hazard / alpha);

    private double Reach(double earlier, double elapsed) => beta0 + (beta1 * (earlier + 1)) + elapsed;

    // With time in units of ψ: the chance that a gap ends within a span, over the mean time for which it is watched.
    // It falls from alpha for a short span to alpha − 1, or to 0, for a long one.
    [MethodImpl(Lanes.InnerLoop)]
    private double Pace(double span)
    {
        double log = Log1p(Math.Min(span, double.MaxValue));
        double Integral(double rate) => rate * log == 0 ? log : -Expm1(-rate * log) / rate;
        return log > 0 ? alpha * Integral(alpha) / Integral(alpha - 1) : alpha;
    }
}
