using Srgm.Core.Numerics;

namespace Srgm.Core.Forecasting;

/// <summary>An equal mixture of negative binomial counts, one for each scenario.</summary>
internal sealed class CountMixture(NegativeBinomialCount[] parts) : CountDistribution
{
    private double[]? sketch;

    public override double AtMost(double count)
    {
        double sum = 0;
        foreach (var part in parts)
        {
            sum += part.AtMost(count);
        }

        return sum / parts.Length;
    }

    // Far out in a tail, a difference of two values of AtMost would be 0.
    public override double LogProbability(int count) =>
        LogSum.Of(Array.ConvertAll(parts, part => part.LogProbability(count))) - Math.Log(parts.Length);

    protected override double Guess(double probability)
    {
        if (sketch is null)
        {
            sketch = [.. parts.Select((part, i) => part.Near(EvenPoints.Normal(i, axis: 2)))];
            Array.Sort(sketch);
        }

        return sketch[Math.Min(sketch.Length - 1, (int)(probability * sketch.Length))];
    }
}
