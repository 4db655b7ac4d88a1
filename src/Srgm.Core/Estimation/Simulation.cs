using Srgm.Core.Data;
using Srgm.Core.Models;

namespace Srgm.Core.Estimation;

/// <summary>Makes data sets of exact failure times from a fit, or from a model with given values.</summary>
internal sealed class Simulation(string source, FailureProcess process, double end, Clock clock)
{
    public static Simulation Of(Fit fit, double end) =>
        new($"{fit.Data.Name} {fit.Model.Name}", fit.Process, CheckEnd(end), fit.Data.Clock);

    public static Simulation Of(GrowthModel model, IReadOnlyDictionary<string, double> values, double end) =>
        new(model.Name, GivenFit.Process(model, values, CheckEnd(end)), end, Clock.Unknown);

    public FailureHistory Run(int seed, int index, WorkMonitor monitor) =>
        FailureHistory.FromTimes(
            $"{source} simulation {index + 1}",
            process.SimulateFuture(0, end, RandomStream.For(seed, index), monitor),
            end
        ) with
        {
            Clock = clock,
            ReadAs = $"Simulated from {source} with seed {Wording.Exact(seed)}.",
        };

    private static double CheckEnd(double end) =>
        end > 0
            ? end
            : throw new SrgmException(
                "InvalidTime",
                ErrorKind.InvalidArgument,
                "-End is 0, which leaves no time to simulate. Pass a later one."
            );
}
