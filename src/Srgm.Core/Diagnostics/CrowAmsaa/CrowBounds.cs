using Srgm.Core.Numerics;
using static MathNet.Numerics.SpecialFunctions;

namespace Srgm.Core.Diagnostics;

/// <summary>
/// Crow's exact bounds, which MIL-HDBK-189 prints as tables. With S = Σ ln(T/t) over M failures, βS has the gamma distribution
/// of shape M. Each bound leaves a given tail beyond it.
/// </summary>
internal static class CrowBounds
{
    // Terms this far below the largest cannot move any tail that a double can express as a confidence.
    private const double Negligible = 1e-30;

    public static (double Lower, double Upper) Beta(int m, double sum, double tail)
    {
        var (low, high) = (m * Math.Exp(-80 / Math.Sqrt(m)), m + (40 * Math.Sqrt(m)));
        return (
            PositiveRoot.Find(x => (GammaLowerRegularized(m, x) / tail) - 1, low, high) / sum,
            PositiveRoot.Find(x => (GammaUpperRegularized(m, x) / tail) - 1, low, high) / sum
        );
    }

    public static double TrendPValue(int m, double sum) =>
        Math.Min(1, 2 * Math.Min(GammaLowerRegularized(m, sum), GammaUpperRegularized(m, sum)));

    /// <summary>The bounds on the present MTBF after n failures, as multiples of its maximum-likelihood value.</summary>
    public static (double Lower, double Upper) MtbfFactors(int n, bool stoppedAtFailure, double tail)
    {
        double Factor(Func<double, double> chance) =>
            PositiveRoot.Find(
                factor => (chance((double)n * n / factor) / tail) - 1,
                Math.Pow(1 + (40 / Math.Sqrt(n)), -2),
                Math.Exp(80 / Math.Sqrt(n))
            );

        return stoppedAtFailure
            ? (Factor(z => ProductTail(n, z, GammaUpperRegularized)), Factor(z => ProductTail(n, z, GammaLowerRegularized)))
            : (Factor(z => CountTail(z, j => j <= n)), n == 1 ? double.PositiveInfinity : Factor(z => CountTail(z, j => j >= n)));
    }

    // A tail at z of the product of gamma variables with shapes n − 1 and n. The second is written as n·e^y and integrated
    // out by the trapezoid rule, which on so smooth a bell is exact to rounding.
    private static double ProductTail(int n, double z, Func<double, double, double> gammaTail)
    {
        double step = 0.2 / Math.Sqrt(n);
        double sum = 0, total = 0;
        foreach (int direction in (int[])[1, -1])
        {
            double weight = 1;
            for (double y = direction > 0 ? 0 : -step; weight > Negligible; y += direction * step)
            {
                weight = Math.Exp(n * (y - NearZero.Expm1(y)));
                total += weight;
                sum += weight * gammaTail(n - 1, z / (n * Math.Exp(y)));
            }
        }

        return sum / total;
    }

    // Given S, the number of failures in a timed test takes j = 1, 2, … in proportion to z^j/(j!(j − 1)!). The terms are
    // summed outwards from the largest, each from its neighbour, so that none overflows.
    private static double CountTail(double z, Func<double, bool> inTail)
    {
        double mode = Math.Max(1, Math.Round(Math.Sqrt(z)));
        double sum = 0, total = 0;
        void Add(double j, double weight) => (sum, total) = (sum + (inTail(j) ? weight : 0), total + weight);

        for (double j = mode, weight = 1; weight > Negligible; weight *= z / (j * (j + 1)), j++)
        {
            Add(j, weight);
        }

        for (double j = mode - 1, weight = mode * j / z; weight > Negligible; weight *= j * (j - 1) / z, j--)
        {
            Add(j, weight);
        }

        return sum / total;
    }
}
