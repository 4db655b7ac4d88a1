using Srgm.Core.Data;
using Srgm.Core.Models;

namespace Srgm.Core.Estimation;

/// <summary>
/// Muthuraj and Loganathan's estimator: the failure times are regressed, with an intercept, on the quantiles i/(n + 1)
/// of the curve with time scale 1. The slope is the time scale, and the scale a makes m(T) = n.
/// </summary>
internal static class RankRegression
{
    public static Estimate Estimate(FitProblem problem, FailureHistory data, WorkMonitor monitor)
    {
        int scale = TimeScaleOf(problem, data);
        var (model, frame) = ((CurveModel)problem.Model, ReferenceFrame.Of(data));
        double[] x =
        [
            .. model.Parameters.Select((parameter, i) => problem.Held[i] is { } held ? parameter.ToCoordinate(held, frame) : 0),
        ];
        var standard = new CurveInverse(model, x, frame, 0, 1e40 * data.EndTime);
        double logTotal = model.LogFaultsAfter(0, x, frame);
        double[] quantiles = [.. data.ExactTimes.Select((_, i) => logTotal + Math.Log((i + 1.0) / (data.FailureCount + 1)))];
        double slope = MathNet.Numerics.Fit.Line(standard.InPlace(quantiles, monitor), data.ExactTimes).B;

        var parameter = model.Parameters[scale];
        x[scale] = (parameter.Domain == Domain.LogTime ? 1 : parameter.TimePower) * Math.Log(slope);
        x[0] = problem.Held[0] is null ? Math.Log(data.FailureCount) - model.LogExposure(x, frame) : x[0];
        return Estimation.Estimate.At(problem, x, frame, FitStatus.Converged);
    }

    private static int TimeScaleOf(FitProblem problem, FailureHistory data)
    {
        var parameters = problem.Model.Parameters;
        int[] free = [.. Enumerable.Range(1, parameters.Count - 1).Where(i => problem.Held[i] is null)];
        int[] timed =
        [
            .. Enumerable
                .Range(1, parameters.Count - 1)
                .Where(i => parameters[i].TimePower != 0 || parameters[i].Domain == Domain.LogTime),
        ];
        if (!problem.Model.FiniteFaults || timed.Length != 1 || !free.SequenceEqual(timed))
        {
            throw new SrgmException(
                "MethodNotSupported",
                ErrorKind.InvalidArgument,
                $"{data.Name}: RankRegression cannot fit {problem.Model.Name}. "
                    + "It needs finitely many faults and one free parameter that sets "
                    + "the time scale. Hold the shape with -Fixed, or use MaximumLikelihood."
            );
        }

        return timed[0];
    }
}
