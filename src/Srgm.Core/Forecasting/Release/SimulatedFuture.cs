namespace Srgm.Core.Forecasting;

/// <summary>The failures that one scenario brings, and the weight of each scenario for a gate that sees them.</summary>
internal sealed class SimulatedFuture(int trueScenario, int scenarios, double logOddsShift)
{
    private readonly double[] weights = [.. Enumerable.Repeat(1.0 / scenarios, scenarios)];

    /// <summary>How far the real gate's log odds lie above this one's.</summary>
    public double LogOddsShift => logOddsShift;

    /// <summary>In each step so far.</summary>
    public List<double> Counts { get; } = [];

    public void Advance(SimulatedStep step, Random random)
    {
        int seen = step.Draw(trueScenario, random);
        Counts.Add(seen);
        double[] likelihoods = step.Likelihoods(seen);
        double total = PosteriorMean(likelihoods);
        for (int i = 0; i < weights.Length && total > 0; i++)
        {
            weights[i] = weights[i] * likelihoods[i] / total;
        }
    }

    /// <summary>The weighted mean of a value for each scenario.</summary>
    public double PosteriorMean(double[] values)
    {
        double sum = 0;
        for (int i = 0; i < weights.Length; i++)
        {
            sum += weights[i] * values[i];
        }

        return sum;
    }
}
