using Srgm.Core.Data;

namespace Srgm.Core.Forecasting;

/// <summary>
/// One-step-ahead predictions of the next gap or, where failures were counted, of the next interval's count. Each is made
/// from the history before it alone.
/// </summary>
/// <param name="LogLikelihood">Of those predictions, with gaps measured in the data's mean gap so that it has no unit.</param>
/// <param name="U">
/// In time order, each outcome's place in its predicted distribution: independent and uniform if the predictions are right.
/// </param>
internal sealed record Prequential(double LogLikelihood, double[] U)
{
    private const int MostSteps = 100;

    /// <summary>The u-plot's greatest distance from the diagonal. It shows a steady bias.</summary>
    public double UPlotDistance => Distance([.. U.OrderBy(u => u)]);

    /// <summary>The y-plot's greatest distance from the diagonal. It shows a bias that changes with time.</summary>
    public double? YPlotDistance
    {
        get
        {
            double total = 0;
            double[] running = Array.ConvertAll(U, u => total -= Math.Log(Math.Max(1e-16, 1 - u)));
            return U.Length > 1 && total > 0 ? Distance([.. running.Take(U.Length - 1).Select(sum => sum / total)]) : null;
        }
    }

    /// <summary>At most 100 steps, evenly spread over the later part of the history and the same for every forecaster.</summary>
    /// <returns>Null where there is no step, or the forecaster refuses one: a sum over fewer could not be compared.</returns>
    public static Prequential? Run(FailureHistory data, Forecaster forecaster, int seed, WorkMonitor monitor)
    {
        var (times, cumulative) = data.Rows();
        int first = Math.Max(Forecast.FewestFailures, (int)(Backtest.Training * times.Length));
        while (first < times.Length && (cumulative[first - 1] < Forecast.FewestFailures || times[first - 1] == times[0]))
        {
            first++;
        }

        int available = times.Length - first,
            steps = Math.Min(MostSteps, available);
        try
        {
            var results = ParallelWork.Map(
                Math.Max(0, steps),
                step =>
                {
                    int row = first + (int)((long)step * available / steps);
                    double from = times[row - 1],
                        length = times[row] - from;
                    return data.Kind == DataKind.Times
                        ? NextGap(forecaster.PlugIn(data.First(row)).Estimate, from, length, data.EndTime / data.FailureCount)
                        : NextCount(
                            forecaster.PlugIn(data.Until(from)).Distribution(from, length),
                            cumulative[row] - cumulative[row - 1],
                            RandomStream.For(seed, step)
                        );
                },
                monitor
            );
            return steps > 0
                ? new(results.Sum(result => result.LogLikelihood), Array.ConvertAll(results, result => result.U))
                : null;
        }
        catch (SrgmException)
        {
            return null;
        }
    }

    private static (double LogLikelihood, double U) NextGap(IScenario forecast, double from, double gap, double meanGap)
    {
        const double Sliver = 1e-5;
        double survival = forecast.Reliability(from, gap);
        return (Math.Log(Math.Max(0, survival - forecast.Reliability(from, gap + (Sliver * meanGap))) / Sliver), 1 - survival);
    }

    // A count covers a range of probability, and only a random point in that range is uniform.
    private static (double LogLikelihood, double U) NextCount(CountDistribution forecast, int count, Random random)
    {
        double below = forecast.AtMost(count - 1);
        return (forecast.LogProbability(count), below + (random.NextDouble() * (forecast.AtMost(count) - below)));
    }

    private static double Distance(double[] sorted) =>
        sorted.Select((value, i) => Math.Max(((i + 1.0) / sorted.Length) - value, value - ((double)i / sorted.Length))).Max();
}
