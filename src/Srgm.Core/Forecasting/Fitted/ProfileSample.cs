using MathNet.Numerics.RootFinding;
using Srgm.Core.Estimation;
using Srgm.Core.Models;

namespace Srgm.Core.Forecasting;

/// <summary>
/// Scenarios for a maximum-likelihood fit with a scale and one other free parameter. The signed root of that parameter's
/// deviance is close to standard normal even on short histories and at an edge, where a bootstrap is far too sure of itself.
/// Given that parameter, the scale is gamma distributed.
/// </summary>
internal sealed class ProfileSample(Fit fit, Likelihood likelihood, double peak)
{
    // On a logarithmic axis, a curve this far out cannot be told from its limit.
    private const double Edge = 25;

    private readonly double top = likelihood.At([peak]);

    /// <returns>Null for a fit of any other kind.</returns>
    public static ProfileSample? Of(Fit fit, WorkMonitor monitor)
    {
        if (fit.Method != FitMethod.MaximumLikelihood || fit.Model.Caveat is not null || fit.Problem.FreeCount != 2)
        {
            return null;
        }

        var data = new ScaledHistory(fit.Data);
        var whole = new Likelihood(fit.Problem, data, monitor);
        if (!whole.SolvesScale)
        {
            return null;
        }

        double peak =
            fit.Status == FitStatus.Converged ? whole.PositionOf(fit.Estimate.Coordinates)[0]
            : whole.At([Edge]) > whole.At([-Edge]) ? Edge
            : -Edge;
        var sketch = fit.Model is PoissonModel ? DataSketch.Rough(data, FitMethod.MaximumLikelihood) : data;
        return Math.Abs(whole.At([peak]) - fit.Estimate.Score) < 0.01
            ? new(fit, new(fit.Problem, sketch, monitor), peak)
            : null;
    }

    public ProcessScenario[] Scenarios(int count)
    {
        int failures = fit.Data.FailureCount;
        double[] positions = Positions(count);
        var scenarios = new ProcessScenario[count];
        for (int i = 0; i < count; i++)
        {
            likelihood.At([positions[i]]);
            double logFactor = Math.Log(EvenPoints.Gamma(i, axis: 0, failures + 0.5) / failures);
            double[] x = likelihood.Scaled(likelihood.Coordinates, logFactor);
            bool unbounded = fit.Model.LogFaultsAfter(0, x, likelihood.Data.Frame) > Math.Log(failures) + (Edge / 2);
            scenarios[i] = ProcessScenario.Replicate(fit.Model.CreateProcess(x, fit.Data), unbounded, fit.Data.EndTime);
        }

        return scenarios;
    }

    // Where the signed root of the deviance takes each of so many normal scores. From the peak outwards, each step is about
    // as long as the one before.
    private double[] Positions(int count)
    {
        double[] positions = new double[count];
        for (int side = -1; side <= 1; side += 2)
        {
            double distance = 0,
                step = 2.5 / count / Math.Sqrt(fit.Data.FailureCount);
            for (int i = side < 0 ? (count / 2) - 1 : count / 2; i >= 0 && i < count; i += side)
            {
                double next = DistanceTo(Math.Abs(EvenPoints.NormalScore((i + 0.5) / count)), side, distance, 1.5 * step);
                (distance, step, positions[i]) = (next, Math.Max(next - distance, step / 2), peak + (side * next));
            }
        }

        return positions;
    }

    // How far from the peak the root of the deviance reaches a score, or how far the edge is if it never grows that large.
    private double DistanceTo(double score, int side, double inside, double step)
    {
        double Excess(double distance) =>
            Math.Min(10, Math.Sqrt(2 * Math.Max(0, top - likelihood.At([peak + (side * distance)]))) - score);
        double limit = Math.Abs((side * Edge) - peak) + (Math.Abs(peak) > Edge ? Math.Abs(peak) : 0);
        for (; inside < limit; step *= 3)
        {
            double next = Math.Min(limit, inside + step);
            if (Excess(next) > 0)
            {
                return Brent.TryFindRoot(Excess, inside, next, 1e-8, 100, out double root) ? root : inside;
            }

            inside = next;
        }

        return inside;
    }
}
