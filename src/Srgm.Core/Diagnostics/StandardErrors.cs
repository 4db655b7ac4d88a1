using Srgm.Core.Estimation;

namespace Srgm.Core.Diagnostics;

/// <summary>The delta method on the observed information, at an interior maximum of the likelihood.</summary>
internal static class StandardErrors
{
    private const double Step = 1e-6;

    /// <returns>For each parameter, then the total and the remaining faults; null where there is none.</returns>
    public static double?[] Of(Likelihood likelihood, double[] coordinates)
    {
        double[] position = likelihood.PositionOf(coordinates),
            variances = new double[coordinates.Length + 2];
        var curvature = new Curvature(likelihood, [.. Enumerable.Range(0, position.Length)]);
        bool measured = position.Length > 0 && curvature.Measure(position, likelihood.At(position));
        for (int i = 0; i < position.Length; i++)
        {
            double[] Along(double distance)
            {
                likelihood.At([
                    .. position.Select((at, j) => at + (distance * curvature.Eigen.Vectors[(i * position.Length) + j])),
                ]);
                return Quantities(likelihood, likelihood.Coordinates);
            }

            Add(variances, Along(Step), Along(-Step), measured ? curvature.Eigen.Value(i) : double.NaN);
        }

        // Given the shape, the logarithm of the scale has information n.
        if (likelihood.SolvesScale)
        {
            double[] Scaled(double by) => Quantities(likelihood, likelihood.Scaled(coordinates, by));
            Add(variances, Scaled(Step), Scaled(-Step), likelihood.Size);
        }

        return Array.ConvertAll(variances, variance =>
            variance > 0 && !double.IsInfinity(variance) ? Math.Sqrt(variance) : (double?)null
        );
    }

    private static void Add(double[] variances, double[] up, double[] down, double information)
    {
        for (int i = 0; i < variances.Length; i++)
        {
            variances[i] += information > 0 ? Math.Pow((up[i] - down[i]) / (2 * Step), 2) / information : double.NaN;
        }
    }

    private static double[] Quantities(Likelihood likelihood, double[] x)
    {
        var (model, frame) = (likelihood.Model, likelihood.Model.FrameAt(x, likelihood.Data.Frame));
        return
        [
            .. model.Parameters.Select((parameter, i) => parameter.ToValue(x[i], frame)),
            Math.Exp(model.LogFaultsAfter(0, x, frame)),
            Math.Exp(model.LogFaultsAfter(1, x, frame)),
        ];
    }
}
