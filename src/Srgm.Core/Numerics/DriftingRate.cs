namespace Srgm.Core.Numerics;

/// <summary>
/// The gamma distribution of a Poisson rate that wanders. A filter lets it drift, predicts the next count, and learns from it.
/// </summary>
/// <param name="Variance">Its squared coefficient of variation, which is one over the gamma's shape.</param>
internal readonly record struct DriftingRate(double Mean, double Variance)
{
    // A long silence would otherwise drive the gamma's shape to 0, and all its mass with it.
    private const double MostVariance = 4;

    /// <summary>The chance of a count under a tail so heavy that none is out of the question. Its median is the usual count.</summary>
    public static double HeavyTail(double usual, int count) => (usual + 1) / ((count + usual + 1) * (count + usual + 2));

    public DriftingRate Drifted(double variance) => new(Mean, Math.Min(MostVariance, Variance + variance));

    /// <param name="bursts">The squared coefficient of variation that bursts add to this count alone.</param>
    public NegativeBinomialCount Predict(double exposure, double bursts) => new(Mean * exposure, Variance + bursts + (Variance * bursts));

    /// <summary>A count says less about the rate, the more of it may be a burst.</summary>
    /// <param name="relevance">The probability that the count came from this rate at all.</param>
    public DriftingRate Learn(int count, double exposure, double bursts, double relevance = 1)
    {
        double weight = relevance / (1 + (bursts * Mean * exposure)),
            shape = (1 / Variance) + (weight * count);
        return new(shape / ((1 / (Variance * Mean)) + (weight * exposure)), 1 / shape);
    }
}
