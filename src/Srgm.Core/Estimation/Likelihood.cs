using Srgm.Core.Models;

namespace Srgm.Core.Estimation;

/// <summary>The log-likelihood on scaled time: <see cref="ScaledHistory.LikelihoodOffset"/> short of the one reported.</summary>
internal sealed class Likelihood(Problem problem, ScaledHistory data, WorkMonitor monitor) : Objective(problem, data, monitor)
{
    private readonly double n = data.Frame.FailureCount,
        logN = Math.Log(data.Frame.FailureCount);

    public override double Size => n;

    /// <summary>The score of given coordinates.</summary>
    public static double Of(GrowthModel model, double[] x, ScaledHistory data)
    {
        var (sum, logExposure) = model.LikelihoodTerms(x, data);
        double value = Total(data.Frame.FailureCount, x[model.ScaleIndex], sum, logExposure);
        return double.IsNaN(value) ? double.NegativeInfinity : value;
    }

    protected override double Score(double[] x)
    {
        var (sum, logExposure) = Model.LikelihoodTerms(x, Data);
        if (SolvesScale)
        {
            Rescale(
                x,
                Problem.Anchor is var (time, logFaults)
                    ? logFaults - Model.LogFaultsAfter(time, x, Data.Frame)
                    : logN - logExposure
            );
        }

        return Total(n, x[Model.ScaleIndex], sum, Resolvable(logExposure));
    }

    private static double Total(double n, double logScale, double sum, double logExposure) =>
        (n * logScale) + sum - Math.Exp(logScale + logExposure);
}
