using MathNet.Numerics.Distributions;
using MathNet.Numerics.RootFinding;
using Srgm.Core.Data;

namespace Srgm.Core.Tests.Forecasting;

/// <summary>Poisson processes observed until time 1, written out and simulated without the product's own models.</summary>
internal static class KnownCurves
{
    public static Func<double, double> MeanValue(string name, double failures)
    {
        Func<double, double> shape = name switch
        {
            "GoelOkumoto" => t => 1 - Math.Exp(-2 * t),
            "MusaOkumoto" => t => Math.Log(1 + (10 * t)),
            "DelayedSShaped" => t => 1 - ((1 + (4 * t)) * Math.Exp(-4 * t)),
            "InflectionSShaped" => t => (1 - Math.Exp(-6 * t)) / (1 + (20 * Math.Exp(-6 * t))),
            "ConstantRate" => t => t,
            _ => throw new ArgumentException(name),
        };
        return t => failures * shape(t) / shape(1);
    }

    public static FailureHistory Simulate(Func<double, double> mean, Random random) => FailureHistory.FromTimes("Simulated",
    [
        .. Enumerable.Range(0, Poisson.Sample(random, mean(1)))
            .Select(_ => random.NextDouble() * mean(1))
            .Select(target => Brent.FindRoot(t => mean(t) - target, 0, 1)).Order(),
    ], end: 1);
}
