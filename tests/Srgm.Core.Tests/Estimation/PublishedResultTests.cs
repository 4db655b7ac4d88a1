using Srgm.Core.Data;
using Srgm.Core.Estimation;

namespace Srgm.Core.Tests.Estimation;

/// <summary>The five papers: their true optima, recomputed with SciPy, and their own parameters scored again.</summary>
public class PublishedResultTests
{
    private static readonly FailureHistory Yang = Samples.ThirtyFailures739h(), Park = Samples.ThirtyFailures187h(0.1);
    private static readonly FailureHistory Kim = FailureHistory.FromTimes("Kim", Samples.ThirtyFailures739h(0.01).ExactTimes[..27]);

    [Theory]
    [InlineData("GoelOkumoto", "", "a=33.40859 b=0.003089991", -120.343069, 5.84303, 0.92721)]
    [InlineData("HalfLogistic", "", "a=31.60977 b=0.004934108", -121.275728, 9.35095, 0.88350)]
    [InlineData("LogLogistic", "k=2", "a=31.64563 b=0.005780134", -119.479660, 3.63390, 0.95473)]
    public void Yang_maxima(string model, string held, string values, double logLikelihood, double mse, double rSquared)
    {
        var fit = Converged(Yang, model, held, values, logLikelihood);
        Assert.Equal(mse, fit.Mse!.Value, 1e-5);
        Assert.Equal(rSquared, fit.RSquared!.Value, 1e-5);
        Assert.Equal(4 - (2 * logLikelihood), fit.Aic, 1e-5);
        Assert.Equal((2 * Math.Log(30)) - (2 * logLikelihood), fit.Bic, 1e-5);
    }

    [Theory]
    [InlineData("GoelOkumoto", "a=31.8596 b=0.00309", "", -120.376347, 7.73666)]
    [InlineData("HalfLogistic", "a=31.2769 b=0.00433", "", -121.445067, 16.41143)]
    [InlineData("LogLogistic", "a=32.2412 b=0.00495", "k=2", -119.844473, 9.00319)]
    public void Yang_published_values(string model, string values, string held, double logLikelihood, double mse) =>
        Scores(Yang.Given(model, values, held), logLikelihood, mse);

    [Theory]
    [InlineData(10, 0.959394)]
    [InlineData(50, 0.824674)]
    [InlineData(100, 0.701892)]
    public void Yang_mission_reliability(double mission, double expected) =>
        Assert.Equal(expected, Yang.Fit("LogLogistic", "k=2").Process.Reliability(Yang.EndTime, mission), 1e-6);

    [Theory]
    [InlineData("LogLogistic", "a=33.96461 b=0.005031771 k=1.541487", -118.612228)]
    [InlineData("JelinskiMoranda", "n0=32.01374 phi=0.003456852", -119.121988)]
    [InlineData("Geometric", "d=0.1359594 k=0.9336616", -119.720880)]
    [InlineData("LittlewoodVerrall", "alpha=2.21334 beta0=10.4303 beta1=1.27115", -119.588693)]
    public void Other_maxima_on_Yangs_data(string model, string values, double logLikelihood) =>
        Converged(Yang, model, "", values, logLikelihood, model == "LittlewoodVerrall" ? 1e-5 : 1e-6);

    [Fact]
    public void Least_squares() => Yang.Fit("GoelOkumoto", "", FitMethod.LeastSquares).HasValues("a=29.97836 b=0.00437594", 1e-6);

    [Fact]
    public void Muthuraj_rank_regression()
    {
        var fit = Yang.Fit("LogisticGrowth", "", FitMethod.RankRegression);
        fit.HasValues("a=31.66165 b=0.004892312", 1e-6);
        Assert.Equal(204.40235, 1 / fit.Value("b"), 1e-5);
    }

    [Fact]
    public void Park_GoelOkumoto_has_no_maximum()
    {
        var fit = Park.Fit("GoelOkumoto");
        Assert.Equal((FitStatus.Boundary, "ConstantRate", double.PositiveInfinity), (fit.Status, fit.ReducesTo, fit.TotalFaults));
        Assert.Equal(-15.875881, fit.LogLikelihood, 1e-6);
    }

    [Theory]
    [InlineData("InverseExponential", "a=38.07701 b=0.2238802", -28.771292)]
    [InlineData("InverseRayleigh", "a=30.32138 b=3.740111", -71.156008)]
    public void Park_maxima(string model, string values, double logLikelihood) => Converged(Park, model, "", values, logLikelihood);

    [Theory]
    [InlineData("GoelOkumoto", "a=32.9261 b=0.1297", -23.700738, 32.93794, 0.702839)]
    [InlineData("InverseExponential", "a=41.2881 b=0.1692", -30.065706, 20.20352, 0.615515)]
    [InlineData("InverseRayleigh", "a=30.01 b=1.652", -78.921097, 165.7505, 0.986207)]
    public void Park_published_values(string model, string values, double logLikelihood, double mse, double reliability)
    {
        var fit = Park.Given(model, values);
        Scores(fit, logLikelihood, mse);
        Assert.Equal(reliability, fit.Process.Reliability(Park.EndTime, 1), 1e-6);
    }

    [Theory]
    [InlineData("eta=0.07 gamma=0.03", "a=0.5378012 b=0.2681866", 33.27909, "a=1.6134 b=0.1628", 25.29438)]
    [InlineData("eta=0.05 gamma=0.05", "a=0.4020415 b=0.2639595", 32.90732, "a=1.2015 b=0.1607", 24.78291)]
    [InlineData("eta=0.03 gamma=0.07", "a=0.2535153 b=0.2593820", 32.49302, "a=0.7535 b=0.1586", 24.27352)]
    public void Kim_roots_and_published_values(string held, string root, double mse, string published, double publishedMse)
    {
        var fit = Kim.Fit("ExponentialExponentialLearning", held);
        fit.HasValues(root + " c=3", 1e-6);
        Close.To(mse, fit.Mse, 1e-6);
        Close.To(publishedMse, Kim.Given("ExponentialExponentialLearning", published, held).Mse, 1e-6);
        Assert.Contains("time unit", FitNote.For(fit), StringComparison.Ordinal);
    }

    [Fact]
    public void Hung_Cuong_reduces_to_GoelOkumoto_and_not_to_the_ridge()
    {
        var data = Samples.AttSystemT();
        var fit = data.Fit("GeneralizedSShaped");
        Assert.Equal((FitStatus.Boundary, "GoelOkumoto"), (fit.Status, fit.ReducesTo));
        Assert.Equal(-94.157352, fit.LogLikelihood, 1e-6);
        fit.HasValues("a=25.45484 b=0.00293687", 1e-6);
        Assert.True(data.Given("GeneralizedSShaped", "a=23.7451 b=0.00341519 k=1 beta=0").LogLikelihood < fit.LogLikelihood - 0.01);
    }

    private static Fit Converged(FailureHistory data, string model, string held, string values, double logLikelihood, double share = 1e-6)
    {
        var fit = data.Fit(model, held);
        Assert.Equal(FitStatus.Converged, fit.Status);
        fit.HasValues(values, share);
        Assert.Equal(logLikelihood, fit.LogLikelihood, 1e-6);
        return fit;
    }

    private static void Scores(Fit fit, double logLikelihood, double mse)
    {
        Assert.Equal(FitStatus.Given, fit.Status);
        Assert.Equal(logLikelihood, fit.LogLikelihood, 1e-6);
        Close.To(mse, fit.Mse, 1e-6);
    }
}
