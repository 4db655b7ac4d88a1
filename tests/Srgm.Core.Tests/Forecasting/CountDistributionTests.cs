using MathNet.Numerics.Distributions;
using Srgm.Core.Forecasting;
using Srgm.Core.Numerics;

namespace Srgm.Core.Tests.Forecasting;

public class CountDistributionTests
{
    // SciPy's poisson.cdf and nbinom.cdf.
    [Theory]
    [InlineData(3, 0, 2, 0.42319008112684364, 1e-12)]
    [InlineData(3, 0.5, 2, 0.5248, 1e-12)]
    [InlineData(150, 0, 160, 0.8053986855071468, 1e-10)]
    [InlineData(150, 0.04, 120, 0.18284681077998205, 1e-10)]
    [InlineData(2000, 2.5, 300, 0.35991508847343195, 1e-10)]
    [InlineData(1e6, 0, 1001000, 0.8414656709634281, 1e-4)]
    [InlineData(1e6, 0.01, 900000, 0.1582352401563553, 1e-4)]
    [InlineData(1e6, 1e-5, 1004000, 0.8860371006854176, 1e-4)]
    public void Probabilities_match_SciPy(double mean, double excess, double count, double expected, double tolerance) =>
        Assert.Equal(expected, new NegativeBinomialCount(mean, excess).AtMost(count), tolerance);

    [Theory]
    [InlineData(1)]
    [InlineData(30)]
    [InlineData(31)]
    public void Log_probabilities_match_MathNet(int count)
    {
        // A size of 4 with a mean of 12 has a chance of success of 4 / (4 + 12).
        Assert.Equal(NegativeBinomial.PMFLn(4, 0.25, count), new NegativeBinomialCount(12, 0.25).LogProbability(count), 1e-10);
        Assert.Equal(Poisson.PMFLn(12, count), new NegativeBinomialCount(12, 0).LogProbability(count), 1e-10);
    }

    [Theory]
    [InlineData(0.001)]
    [InlineData(0.05)]
    [InlineData(0.5)]
    [InlineData(0.999)]
    public void A_quantile_is_where_the_summed_probabilities_reach_it(double probability)
    {
        var mixture = new CountMixture([new(0.2, 0), new(30, 1.5), new(400, 0.01)]);
        int count = 0;
        for (double sum = Math.Exp(mixture.LogProbability(0)); sum < probability; sum += Math.Exp(mixture.LogProbability(count)))
        {
            count++;
        }

        Assert.Equal(count, mixture.Quantile(probability));
    }

    [Fact]
    public void Counts_of_none_and_without_bound_have_quantiles()
    {
        var mixture = new CountMixture([new(0, 0), new(double.PositiveInfinity, 0)]);
        Assert.Equal((0, double.PositiveInfinity), (mixture.Quantile(0.25), mixture.Quantile(0.75)));
    }
}
