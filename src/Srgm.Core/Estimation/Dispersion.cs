using MathNet.Numerics;

namespace Srgm.Core.Estimation;

/// <summary>How many times as much counts vary as Poisson counts would. Failures that come in bursts raise it above 1.</summary>
/// <param name="DegreesOfFreedom">Those of the chi-squared distribution that the estimate follows without bursts.</param>
internal readonly record struct Dispersion(double Ratio, double DegreesOfFreedom)
{
    // With fewer blocks than this, a bend in the trend cannot be told from a burst.
    private const int FewestBlocks = 6;

    public static Dispersion None => new(1, double.PositiveInfinity);

    /// <summary>
    /// Sets each block's excess rate against the line through its two neighbours, which removes any smooth trend that the
    /// expected counts lack (Gasser, Sroka and Jennen-Steinmetz's pseudo-residuals).
    /// </summary>
    /// <param name="ends">The ends of the blocks, after a first entry for their start.</param>
    /// <param name="seen">The failures seen by each end.</param>
    /// <param name="expected">The failures expected by each end.</param>
    public static Dispersion Of(double[] ends, double[] seen, double[] expected)
    {
        double squares = 0,
            variance = 0,
            squaredVariances = 0;
        for (int block = 2; block < ends.Length - 1 && ends.Length > FewestBlocks; block++)
        {
            double Width(int at) => (ends[at] - ends[at - 1]) / ends[ends.Length - 1];
            double before = Width(block - 1),
                here = Width(block),
                after = Width(block + 1),
                share = (here + after) / (before + (2 * here) + after);
            double[] weights = [-share / before, 1 / here, -(1 - share) / after];

            // Scaled so that at a constant rate each block weighs as its length does.
            double scale = here / ((weights[0] * weights[0] * before) + (1 / here) + (weights[2] * weights[2] * after)),
                residual = 0,
                poisson = 0;
            for (int i = 0, at = block - 1; i < weights.Length; i++, at++)
            {
                double mean = expected[at] - expected[at - 1];
                residual += weights[i] * (seen[at] - seen[at - 1] - mean);
                poisson += scale * weights[i] * weights[i] * mean;
            }

            squares += scale * residual * residual;
            variance += poisson;
            squaredVariances += poisson * poisson;
        }

        // Satterthwaite's rule. Neighbouring residuals share blocks, which gives the 35/18, and small counts have long tails.
        return variance > 0 && squares < double.PositiveInfinity
            ? new(squares / variance, 2 * variance * variance / ((2 * 35 / 18.0 * squaredVariances) + variance))
            : None;
    }

    /// <summary>The same without a curve, which judges the counts by their neighbours alone.</summary>
    public static Dispersion AboutSteadyRate(double[] ends, double[] seen) =>
        Of(ends, seen, Array.ConvertAll(ends, end => end / ends[ends.Length - 1] * seen[seen.Length - 1]));

    /// <summary>Whether it is above a ratio by more than chance explains, at this level of significance.</summary>
    public bool Exceeds(double ratio, double significance) =>
        Ratio > ratio
        && DegreesOfFreedom < double.PositiveInfinity
        && SpecialFunctions.GammaUpperRegularized(DegreesOfFreedom / 2, DegreesOfFreedom / 2 * Ratio / ratio) < significance;
}
