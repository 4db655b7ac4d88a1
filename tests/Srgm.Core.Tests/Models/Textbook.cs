using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using Srgm.Core.Models;
using static System.Math;

namespace Srgm.Core.Tests.Models;

/// <summary>Each model with ordinary values for a time of about 10, and its m(t) typed as it is printed, with no care for rounding.</summary>
internal static class Textbook
{
    public static readonly Dictionary<string, (string Values, Func<double, double>? MeanValue)> Models = new()
    {
        ["ConstantRate"] = ("a=5", t => 5 * t),
        ["GoelOkumoto"] = ("a=50 b=0.3", t => 50 * (1 - Exp(-0.3 * t))),
        ["HalfLogistic"] = ("a=50 b=0.4", t => 50 * (1 - Exp(-0.4 * t)) / (1 + Exp(-0.4 * t))),
        ["DelayedSShaped"] = ("a=50 b=0.5", t => 50 * (1 - ((1 + (0.5 * t)) * Exp(-0.5 * t)))),
        ["MusaOkumoto"] = ("a=20 b=1.5", t => 20 * Log(1 + (1.5 * t))),
        ["PowerLaw"] = ("a=12 k=0.6", t => 12 * Pow(t, 0.6)),
        ["LogLinear"] = ("a=2 b=0.2", t => 2 * (Exp(0.2 * t) - 1) / 0.2),
        ["InverseExponential"] = ("a=60 b=0.5", t => 60 * Exp(-1 / (0.5 * t))),
        ["InverseRayleigh"] = ("a=50 b=4", t => 50 * Exp(-4 / (t * t))),
        ["PhamDependent"] = ("a=0.5 b=1", t => 0.5 * (1 + t) * (t + Exp(-t) - 1)),
        ["Weibull"] = ("a=50 b=0.25 k=1.7", t => 50 * (1 - Exp(-Pow(0.25 * t, 1.7)))),
        ["Gamma"] = ("a=50 b=0.8 k=2.6", t => 50 * SpecialFunctions.GammaLowerRegularized(2.6, 0.8 * t)),
        ["LogLogistic"] = ("a=50 b=0.3 k=2.5", t => 50 * Pow(0.3 * t, 2.5) / (1 + Pow(0.3 * t, 2.5))),
        ["LogNormal"] = ("a=50 mu=1 sigma=0.7", t => 50 * Phi((Log(t) - 1) / 0.7)),
        ["Frechet"] = ("a=50 b=0.5 k=1.5", t => 50 * Exp(-Pow(0.5 * t, -1.5))),
        ["Pareto"] = ("a=50 b=1 k=1.5", t => 50 * (1 - Pow(1 + t, -1.5))),
        ["InflectionSShaped"] = ("a=50 b=0.7 beta=9", t => 50 * (1 - Exp(-0.7 * t)) / (1 + (9 * Exp(-0.7 * t)))),
        ["LearningEffect"] = ("a=50 gamma=0.1 eta=0.6", t => 50 * (1 - Exp(-0.7 * t)) / (1 + (6 * Exp(-0.7 * t)))),
        ["TruncatedNormal"] = ("a=50 mu=3 sigma=2.5", t => 50 * (1 - (Phi((3 - t) / 2.5) / Phi(3 / 2.5)))),
        ["TruncatedGumbel"] = ("a=50 b=0.5 c=4", t => 50 * (Exp(-4 * Exp(-0.5 * t)) - Exp(-4)) / (1 - Exp(-4))),
        ["ExponentialExponential"] = ("a=50 b=0.3 c=0.3", t => 50 * (1 - Exp(-0.3 * (Exp(0.3 * t) - 1)))),
        ["ExponentialExponentialLearning"] = ("a=0.5 b=0.27", t => 0.5 / 0.07 * ((3 * 0.27 * Exp(0.27 * t)) - 0.03)),
        ["YamadaImperfect1"] = ("a=30 b=1.2 alpha=0.07", t => 30 * 1.2 / 1.27 * (Exp(0.07 * t) - Exp(-1.2 * t))),
        ["YamadaImperfect2"] = ("a=30 b=1.2 alpha=0.1", t => 30 * (((1 - Exp(-1.2 * t)) * (1 - (0.1 / 1.2))) + (0.1 * t))),
        ["GeneralizedSShaped"] = ("a=50 b=1.2 beta=300 k=0.1", t => 50 * (1 - (Exp(-0.12 * t) * Pow((Exp(1.2 * t) + 300) / 301, -0.9)))),
        ["PhamNordmannZhang"] = ("a=30 b=2 alpha=0.1 beta=20", t => 30 * (((1 - Exp(-2 * t)) * 0.95) + (0.1 * t)) / (1 + (20 * Exp(-2 * t)))),
        ["PhamExponential"] = ("a=30 b=2 alpha=0.07 beta=20", t => 30 * 2 / 2.07 * (Exp(2.07 * t) - 1) / (Exp(2 * t) + 20)),
        ["PhamZhang"] = ("a=40 b=4 alpha=0.25 beta=30 c=20",
            t => ((60 * (1 - Exp(-4 * t))) - (160 / 3.75 * (Exp(-0.25 * t) - Exp(-4 * t)))) / (1 + (30 * Exp(-4 * t)))),
        ["JelinskiMoranda"] = ("n0=50 phi=0.3", t => 50 * (1 - Exp(-0.3 * t))),
        ["Geometric"] = ("d=20 k=0.95", null),
        ["LittlewoodVerrall"] = ("alpha=3 beta0=0.1 beta1=0.02", null),
    };

    /// <summary>Taken from the catalogue, so that a new model fails every contract until it has a row above.</summary>
    public static TheoryData<string> Names => [.. ModelCatalog.Names];

    private static double Phi(double z) => Normal.CDF(0, 1, z);
}
