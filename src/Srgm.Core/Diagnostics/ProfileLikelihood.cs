using MathNet.Numerics.RootFinding;
using Srgm.Core.Estimation;
using Srgm.Core.Models;

namespace Srgm.Core.Diagnostics;

/// <summary>
/// The values of one quantity that the likelihood ratio test does not reject. Each trial value is a whole fit with that
/// quantity held, limits included, so the interval follows the model to its edges and is open where they fit well enough.
/// </summary>
internal sealed class ProfileLikelihood
{
    // An end at which the root of the loss is this near to the deviate is found.
    private const double Tolerance = 1e-4;

    private readonly Fit fit;
    private readonly double deviate;
    private readonly Estimator thorough,
        quick;
    private readonly List<Estimate> plausibleLimits;

    /// <param name="deviate">
    /// The normal quantile of the confidence: the root of twice the loss of likelihood that is allowed.
    /// </param>
    public ProfileLikelihood(Fit fit, ScaledHistory data, double deviate, WorkMonitor monitor)
    {
        (this.fit, this.deviate) = (fit, deviate);
        thorough = new(data, FitMethod.MaximumLikelihood, monitor);
        quick = new(data, FitMethod.MaximumLikelihood, monitor, fit.Estimate);
        plausibleLimits = thorough
            .AtLimits(fit.Problem)
            .FindAll(limit => 2 * (fit.Estimate.Score - limit.Score) < deviate * deviate);
    }

    /// <param name="coordinateAt">The quantity's coordinate at an estimate; infinite at an edge.</param>
    /// <param name="reach">A distance from the estimate at which the quantity is as good as at its edge.</param>
    /// <returns>The ends as coordinates, infinite where the interval is open.</returns>
    public (double Lower, double Upper) Interval(
        Func<Estimate, double> coordinateAt,
        Func<double, FitProblem> holding,
        double reach
    )
    {
        double estimate = coordinateAt(fit.Estimate);
        double End(int direction)
        {
            if (plausibleLimits.Exists(limit => coordinateAt(limit) * direction == double.PositiveInfinity))
            {
                return direction * double.PositiveInfinity;
            }

            var curve = new ProfileCurve(thorough, fit, deviate, holding);
            double inside =
                !double.IsInfinity(estimate) || estimate * direction > 0 ? estimate : curve.FirstInside(-direction, reach);

            // A short search can only fall short of the profile. So what it accepts is inside, and only its end needs checking.
            var draft = new ProfileCurve(quick, fit, deviate, holding) { Hint = curve.Hint };
            double end = double.IsInfinity(inside) ? inside : draft.Crossing(inside, direction, reach);
            curve.Hint = draft.Hint;
            return double.IsInfinity(end) || Math.Abs(curve.Excess(end)) < Tolerance
                ? end
                : curve.Crossing(curve.Excess(end) < 0 ? end : inside, direction, reach);
        }

        return (End(-1), End(1));
    }

    private sealed class ProfileCurve(Estimator estimator, Fit fit, double deviate, Func<double, FitProblem> holding)
    {
        private readonly Dictionary<double, double> known = [];

        /// <summary>Where the last search that was inside the interval ended.</summary>
        public double[]? Hint { get; set; } =
            fit.ReducesTo is null && fit.Status == FitStatus.Converged ? fit.Estimate.Coordinates : null;

        /// <summary>A coordinate within the interval, looking from ordinary values towards the edge that the fit is at.</summary>
        public double FirstInside(int direction, double reach)
        {
            for (double distance = 0; distance < Math.Max(reach, 600); distance = Math.Max(1, 2 * distance))
            {
                if (Excess(direction * distance) < 0)
                {
                    return direction * distance;
                }
            }

            return direction * double.PositiveInfinity;
        }

        public double Crossing(double inside, int direction, double reach)
        {
            double origin = inside;
            for (double step = 2 / Math.Sqrt(fit.Data.FailureCount); Math.Abs(inside - origin) < reach; step *= 2)
            {
                double next = inside + (direction * step);
                if (Excess(next) > 0)
                {
                    return
                        Brent.TryFindRoot(Excess, Math.Min(inside, next), Math.Max(inside, next), 1e-6, 40, out double root)
                        || Math.Abs(root - inside) < step
                        ? root
                        : next;
                }

                inside = next;
            }

            return direction * double.PositiveInfinity;
        }

        // Negative inside the interval. The root of the loss is nearly straight, which suits the root finder.
        public double Excess(double coordinate)
        {
            if (!known.TryGetValue(coordinate, out double excess))
            {
                var (score, coordinates) = estimator.Highest(holding(coordinate) with { Hint = Hint });
                known[coordinate] = excess = Math.Min(100, Math.Sqrt(2 * Math.Max(0, fit.Estimate.Score - score))) - deviate;
                Hint = excess < 0 ? coordinates ?? Hint : Hint;
            }

            return excess;
        }
    }
}
