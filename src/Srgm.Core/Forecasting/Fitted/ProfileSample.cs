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
        return Math.Abs(whole.At([peak]) - fit.Estimate.Score) < 0.01
            ? new(fit, fit.Model is PoissonModel ? new(fit.Problem, Sketch.Rough(data), monitor) : whole, peak)
            : null;
    }

    public ProcessScenario[] Scenarios(int count) =>
        [
            .. Enumerable
                .Range(0, count)
                .Select(i =>
                {
                    likelihood.At([PositionAt(EvenPoints.NormalScore((i + 0.5) / count))]);
                    int failures = fit.Data.FailureCount;
                    double logFactor = Math.Log(EvenPoints.Gamma(i, axis: 0, failures + 0.5) / failures);
                    double[] x =
                    [
                        .. likelihood.Coordinates.Select(
                            (value, j) => fit.Model.Parameters[j].IsScale ? value + logFactor : value
                        ),
                    ];
                    bool unbounded = fit.Model.LogFaultsAfter(0, x, likelihood.Data.Frame) > Math.Log(failures) + (Edge / 2);
                    return ProcessScenario.Replicate(fit.Model.CreateProcess(x, fit.Data), unbounded, fit.Data.EndTime);
                }),
        ];

    // Where the signed root of the deviance equals the score, or the edge if it never grows that large.
    private double PositionAt(double score)
    {
        double Excess(double position) =>
            Math.Min(10, Math.Sqrt(2 * Math.Max(0, top - likelihood.At([position]))) - Math.Abs(score));

        double inside = peak,
            limit = Math.Abs((Math.Sign(score) * Edge) - peak) + (Math.Abs(peak) > Edge ? Math.Abs(peak) : 0);
        for (double step = Math.Min(limit, 1 / Math.Sqrt(fit.Data.FailureCount)); ; step = Math.Min(limit, 3 * step))
        {
            double next = peak + (Math.Sign(score) * step);
            if (Excess(next) > 0)
            {
                return Brent.TryFindRoot(Excess, Math.Min(inside, next), Math.Max(inside, next), 1e-8, 100, out double root)
                    ? root
                    : inside;
            }

            inside = next;
            if (step == limit)
            {
                return inside;
            }
        }
    }
}
