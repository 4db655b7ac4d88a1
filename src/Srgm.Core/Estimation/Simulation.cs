using MathNet.Numerics.Distributions;
using Srgm.Core.Data;
using Srgm.Core.Models;

namespace Srgm.Core.Estimation;

/// <summary>Makes data sets of exact failure times from a fit, or from a model with given values.</summary>
internal sealed class Simulation(string source, FailureProcess process, double end, Clock clock, EffortLog? effort = null)
{
    public static Simulation Of(Fit fit, double end) =>
        new($"{fit.Data.Name} {fit.Model.Name}", fit.Process, CheckEnd(end), fit.Data.Clock, EffortUpTo(fit.Data, end));

    public static Simulation Of(GrowthModel model, IReadOnlyDictionary<string, double> values, double end) =>
        new(model.Name, GivenFit.Process(model, values, CheckEnd(end)), end, Clock.Unknown);

    /// <summary>A Poisson count for each mean.</summary>
    public static int[] Counts(double[] means, Random random) =>
        Array.ConvertAll(means, mean => mean > 0 ? Poisson.Sample(random, mean) : 0);

    public FailureHistory Run(int seed, int index, WorkMonitor monitor) =>
        FailureHistory.FromTimes(
            $"{source} simulation {index + 1}",
            process.SimulateFuture(0, end, RandomStream.For(seed, index), monitor),
            end
        ) with
        {
            Clock = clock,
            Effort = effort,
            ReadAs = $"Simulated from {source} with seed {Wording.Exact(seed)}.",
        };

    // Past the plan the simulation ran at the recent pace, and its data must say so.
    private static EffortLog? EffortUpTo(FailureHistory data, double end)
    {
        if (data.Effort is null || data.Effort.End >= end * (1 - EffortLog.Slack))
        {
            return data.Effort;
        }

        var ahead = data.EffortAhead().SplitAt(end);
        return ahead with { Periods = Array.FindAll(ahead.Periods, period => !double.IsInfinity(period.End)) };
    }

    private static double CheckEnd(double end) =>
        end > 0
            ? end
            : throw new SrgmException(
                "InvalidTime",
                ErrorKind.InvalidArgument,
                "-End is 0, which leaves no time to simulate. Pass a later one."
            );
}
