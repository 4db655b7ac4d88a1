using MathNet.Numerics.Distributions;
using Srgm.Core.Models;

namespace Srgm.Core.Forecasting;

/// <summary>
/// The failures of a gap model, whose count has no closed form: an exact chance of none, and simulated counts of one or more.
/// </summary>
internal sealed class SimulatedCounts(double zeroProbability, double[] sortedCounts) : CountDistribution
{
    private const int MostPaths = 4000,
        LongestPath = 10_000,
        Budget = 2_000_000;

    /// <returns>
    /// Null where the paths would be too long. The parameters' uncertainty then swamps the scatter about the curve.
    /// </returns>
    public static SimulatedCounts? Of(ProcessScenario[] scenarios, double from, double length, int seed, WorkMonitor monitor)
    {
        double to = from + length,
            steps = scenarios.Average(one => one.Process.MeanValue(to) - one.Process.MeanValue(from));
        if (!(steps <= LongestPath) || scenarios.Any(one => !(one.Process.MeanValue(to) < 1e6)))
        {
            return null;
        }

        // The bootstrap has the streams from 0 upwards.
        var random = RandomStream.For(seed, -1);
        Func<double> uniform = random.NextDouble;
        List<double> counts = [];
        int paths = (int)Math.Max(scenarios.Length, Math.Min(MostPaths, Budget / (1 + steps)));
        for (int path = 0; path < paths; path++)
        {
            monitor.Check();
            var scenario = scenarios[path % scenarios.Length];
            counts.Add(
                scenario.Process is GapProcess gaps ? gaps.SimulateCount(from, to, uniform)
                : scenario.ExpectedFailures(from, length) is > 0 and var mean ? Poisson.Sample(random, mean)
                : 0
            );
        }

        counts.RemoveAll(count => count == 0);
        counts.Sort();
        return new(scenarios.Average(scenario => scenario.Reliability(from, length)), counts.Count > 0 ? [.. counts] : [1]);
    }

    public override double AtMost(double count) =>
        count < 0 ? 0
        : count < 1 ? zeroProbability
        : 1 - ((1 - zeroProbability) * PathsAbove(count) / sortedCounts.Length);

    protected override double Guess(double probability) => sortedCounts[(int)(probability * (sortedCounts.Length - 1))];

    // No count ends in a half, so the search gives the place where that would go.
    private int PathsAbove(double count) => sortedCounts.Length - ~Array.BinarySearch(sortedCounts, Math.Floor(count) + 0.5);
}
