using MathNet.Numerics;

namespace Srgm.Core.Numerics;

/// <summary>
/// A count whose variance is Mean + Excess·Mean²: Poisson when Excess is 0. MathNet's NegativeBinomial has no Poisson
/// limit and takes counts as integers.
/// </summary>
internal readonly record struct NegativeBinomialCount(double Mean, double Excess)
{
    // Below this the excess changes no probability by a part in a million, and 1/Excess would cost the formulas their digits.
    private const double Negligible = 1e-7;

    private const int FewFailures = 30;

    public double ZeroProbability => Math.Exp(LogZeroProbability);

    private double LogZeroProbability =>
        Excess == 0 || Excess * Mean < Negligible ? -Mean : -Math.Log(1 + (Excess * Mean)) / Excess;

    private double RelativeVariance => (1 / Mean) + Excess;

    public double LogProbability(int count)
    {
        if (count == 0 || double.IsPositiveInfinity(Mean))
        {
            return LogZeroProbability;
        }

        // For a few failures a product is quicker than three gamma functions.
        if (count <= FewFailures)
        {
            double factor = 1;
            for (int k = 1; k < count; k++)
            {
                factor *= (1 + (k * Excess)) / (k + 1);
            }

            return LogZeroProbability + (count * Math.Log(Mean / (1 + (Excess * Mean)))) + Math.Log(factor);
        }

        double size = 1 / Excess,
            kernel = Excess == 0
                ? count * Math.Log(Mean)
                : SpecialFunctions.GammaLn(count + size)
                    - SpecialFunctions.GammaLn(size)
                    + (count * Math.Log(Mean / (Mean + size)));
        return LogZeroProbability + kernel - SpecialFunctions.FactorialLn(count);
    }

    public double AtMost(double count)
    {
        if (count < 0 || double.IsPositiveInfinity(Mean))
        {
            return 0;
        }

        if (count < 100)
        {
            double term = ZeroProbability,
                sum = term,
                ratio = Mean / (1 + (Excess * Mean));
            for (int k = 0; k < count; k++)
            {
                sum += term *= ratio * (1 + (k * Excess)) / (k + 1);
            }

            return Math.Min(1, sum);
        }

        return Mean < 1e-3 ? 1
            : Mean > 1e5 || count > 1e7 ? GammaAtMost(count + 0.5)
            : Excess * Mean < Negligible || Excess < 1e-9 ? SpecialFunctions.GammaUpperRegularized(count + 1, Mean)
            : SpecialFunctions.BetaRegularized(1 / Excess, count + 1, 1 / (1 + (Excess * Mean)));
    }

    /// <summary>Roughly the count at a standard normal score.</summary>
    public double Near(double score) =>
        Mean is > 1e-300 and < double.PositiveInfinity
            ? Mean * Math.Pow(Math.Max(0, 1 - (RelativeVariance / 9) + (score * Math.Sqrt(RelativeVariance / 9))), 3)
            : Mean;

    // The exact expansions take about √count terms. A count this large is as good as gamma, whose cube root is nearly normal.
    private double GammaAtMost(double count)
    {
        double variance = RelativeVariance;
        return variance > 1e-3
            ? SpecialFunctions.GammaLowerRegularized(1 / variance, count / Mean / variance)
            : SpecialFunctions.Erfc((1 - (variance / 9) - Math.Pow(count / Mean, 1.0 / 3)) / Math.Sqrt(2 * variance / 9)) / 2;
    }
}
