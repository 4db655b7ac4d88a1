using Srgm.Core.Estimation;
using Srgm.Core.Models;
using static System.Math;

namespace Srgm.Core.Tests.Models;

/// <summary>The models of Hung-Cuong and Quyet-Thang's table 2 against their own equation, m′ = b(t)·(a(t) − m).</summary>
public class DetectionEquationTests
{
    private static readonly (string Model, string Values, Func<double, double> Content, Func<double, double> Rate)[] Cases =
    [
        ("GeneralizedSShaped", "a=50 b=0.8 beta=6 k=0.3", _ => 50, t => 0.8 * (Exp(0.8 * t) + (0.3 * 6)) / (Exp(0.8 * t) + 6)),
        ("InflectionSShaped", "a=50 b=0.8 beta=6", _ => 50, Logistic),
        ("DelayedSShaped", "a=50 b=0.8", _ => 50, Delayed),
        ("YamadaImperfect1", "a=50 b=0.8 alpha=0.1", t => 50 * Exp(0.1 * t), _ => 0.8),
        ("YamadaImperfect2", "a=50 b=0.8 alpha=3", t => 50 * (1 + (3 * t)), _ => 0.8),
        ("PhamNordmannZhang", "a=50 b=0.8 alpha=0.1 beta=6", t => 50 * (1 + (0.1 * t)), Logistic),
        ("PhamExponential", "a=50 b=0.8 alpha=0.1 beta=6", t => 50 * Exp(0.1 * t), Logistic),
        ("PhamZhang", "a=50 b=0.8 alpha=2 beta=6 c=10", t => 10 + (50 * (1 - Exp(-2 * t))), Logistic),
        ("PhamZhang", "a=50 b=0.8 alpha=0.8 beta=6 c=0", t => 50 * (1 - Exp(-0.8 * t)), Logistic),
        ("PhamDependent", "a=50 b=0.8", t => 50 * Pow(1 + (0.8 * t), 2), Delayed),
    ];

    [Fact]
    public void Each_curve_solves_its_equation() => Assert.All(Cases, example =>
    {
        var process = GivenFit.Process(ModelCatalog.Find(example.Model), Fits.Values(example.Values), 10);
        Assert.Equal(0, process.MeanValue(0));
        Assert.All(new[] { 1e-4, 0.02, 1, 4, 9 }, t => Close.To(example.Rate(t) * (example.Content(t) - process.MeanValue(t)), process.Intensity(t), 1e-9));
    });

    private static double Logistic(double t) => 0.8 / (1 + (6 * Exp(-0.8 * t)));

    private static double Delayed(double t) => 0.64 * t / (1 + (0.8 * t));
}
