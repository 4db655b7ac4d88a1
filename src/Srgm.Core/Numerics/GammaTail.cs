using MathNet.Numerics;
using static Srgm.Core.Numerics.Lanes;

namespace Srgm.Core.Numerics;

/// <summary>
/// The gamma distribution of shape k, in logarithms and of ln x. MathNet's incomplete gamma takes one value at a time
/// and underflows in the tails, where a fit near an edge lives.
/// </summary>
internal readonly struct GammaTail(double k)
{
    // Both expansions need about 9·√k terms near the mean, so this reaches shapes of a billion.
    private const int MaxTerms = 300_000;

    private readonly double logGamma = SpecialFunctions.GammaLn(k);

    /// <summary>ln of x times the density at x.</summary>
    public Lanes LogKernel(Lanes logX, Lanes x) => (k * logX) - x - logGamma;

    /// <summary>ln(P(k, to) − P(k, from)).</summary>
    public Lanes LogMass(Lanes logFrom, Lanes logTo)
    {
        Lanes from = Exp(logFrom),
            to = Exp(logTo),
            first = LogTail(logFrom, from),
            second = LogTail(logTo, to);
        var larger = Max(first, second);
        var sameSide = IfLess(larger, double.MinValue, larger, larger + LogFound(Abs(first - second)));
        var across = Log(Max(-Expm1(first) - Exp(second), 1e-300));
        return IfLess(to, k + 1, sameSide, IfLess(from, k + 1, across, sameSide));
    }

    // ln P below k + 1, where its series converges quickly, and ln Q above, where its continued fraction does.
    private Lanes LogTail(Lanes logX, Lanes x)
    {
        var lower = Series(IfLess(x, k + 1, x, 0));
        var upper = AnyLess(k, x) ? ContinuedFraction(IfLess(x, k + 1, 1e100, IfLess(x, 1e100, x, 1e100))) : 1;
        return IfLess(1e300, x, double.NegativeInfinity, LogKernel(logX, x) + Log(IfLess(x, k + 1, lower, upper)));
    }

    private Lanes Series(Lanes x)
    {
        Lanes term = 1 / k,
            sum = term;
        for (int n = 1; AnyLess(1e-17 * sum, term); n++)
        {
            term *= x * (1 / (k + n));
            sum += n < MaxTerms ? term : double.NaN;
        }

        return sum;
    }

    // 1/(x + 1 − k − 1(1 − k)/(x + 3 − k − 2(2 − k)/(x + 5 − k − …))), summed as the differences of its convergents.
    private Lanes ContinuedFraction(Lanes x)
    {
        Lanes b = x + (1 - k),
            d = 1 / b,
            term = d,
            sum = d;
        for (int n = 1; AnyLess(1e-17 * sum, Abs(term)); n++)
        {
            var pull = n * (n - k) * d;
            b += 2;
            d = 1 / (b - pull);
            term *= pull * d;
            sum += n < MaxTerms ? term : double.NaN;
        }

        return sum;
    }
}
