namespace Srgm.Core.Forecasting;

/// <summary>
/// The distribution of a number of failures. Counts are doubles, since a far horizon can hold more than any integer type.
/// </summary>
internal abstract class CountDistribution
{
    public abstract double AtMost(double count);

    public virtual double LogProbability(int count) => Math.Log(Math.Max(0, AtMost(count) - AtMost(count - 1)));

    /// <summary>The median and its prediction interval.</summary>
    public Bounded Interval(double confidence)
    {
        double tail = (1 - confidence) / 2;
        return new(Quantile(0.5), Quantile(tail), Quantile(1 - tail));
    }

    /// <summary>The smallest count whose <see cref="AtMost"/> reaches the probability.</summary>
    public double Quantile(double probability)
    {
        double guess = Math.Round(Math.Max(0, Guess(probability)));

        // Past 2^53 neighbouring counts are the same double, and the guess is as good as any.
        if (!(guess < 1e15))
        {
            return guess;
        }

        // Steps that double from the guess bracket the answer in (below, above].
        double below = guess,
            above = guess,
            step = 1;
        if (AtMost(guess) >= probability)
        {
            for (below--; below >= 0 && AtMost(below) >= probability; step *= 2)
            {
                (above, below) = (below, Math.Max(-1, below - step));
            }
        }
        else
        {
            for (above++; AtMost(above) < probability; step *= 2)
            {
                (below, above) = (above, above + step);
                if (above > 4e15)
                {
                    return double.PositiveInfinity;
                }
            }
        }

        while (above - below > 1)
        {
            double middle = Math.Floor((below + above) / 2);
            (below, above) = AtMost(middle) >= probability ? (below, middle) : (middle, above);
        }

        return above;
    }

    /// <summary>A cheap approximation of a quantile, where the search starts.</summary>
    protected abstract double Guess(double probability);
}
