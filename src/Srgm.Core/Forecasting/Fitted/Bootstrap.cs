using MathNet.Numerics.Distributions;
using Srgm.Core.Data;
using Srgm.Core.Estimation;

namespace Srgm.Core.Forecasting;

/// <summary>
/// The parametric bootstrap: histories simulated from a fit, and each fitted as the real one was. It needs no curvature,
/// so it holds at an edge of the parameter space, and it follows the fit's method and held values.
/// </summary>
internal static class Bootstrap
{
    private const int FewestReplicates = 40,
        MostExactFailures = 256,
        FailureBudget = 2_000_000;

    public static ProcessScenario[] Scenarios(Fit fit, int replicates, int seed, WorkMonitor monitor)
    {
        var data = fit.Data;
        var source = OffWholeNumbers(fit);
        var simulate = CountsInPlaceOfTimes(source);
        if (simulate is null)
        {
            simulate = random => source.SimulateLike(random, monitor);
            int rows = data.Kind == DataKind.Times ? data.FailureCount : data.IntervalEnds.Length;
            replicates = Math.Min(replicates, Math.Max(FewestReplicates, FailureBudget / rows));
        }

        var scenarios = ParallelWork.Map(
            replicates,
            index => Replicate(fit, simulate, RandomStream.For(seed, index), monitor),
            monitor
        );
        ProcessScenario[] found = [.. scenarios.OfType<ProcessScenario>()];
        return 2 * found.Length >= replicates
            ? WithoutBias(fit, found)
            : throw new SrgmException(
                "NoInterval",
                ErrorKind.NoResult,
                $"{data.Name}: {fit.Model.Name} could not be fitted again to most histories simulated from "
                    + "it, so its uncertainty is unknown. "
                    + "Choose a simpler model, or pass the data itself for the combined forecast."
            );
    }

    // A fit expects exactly the failures seen, and MathNet changes its way of drawing a Poisson count at a mean of exactly 30.
    // Rounding, and with it the time unit, must not be what chooses between the two.
    private static Fit OffWholeNumbers(Fit fit)
    {
        double[] coordinates = [.. fit.Estimate.Coordinates];
        coordinates[fit.Estimate.Curve.ScaleIndex] += 1e-7;
        return new(fit.Problem, fit.Data, fit.Method, fit.Estimate with { Coordinates = coordinates });
    }

    // Estimates of the failures to come run low, and replicates of them lower still. This is Efron's bias correction, made
    // once for the near future so that every quantity keeps the same scenarios: ranks move by twice the bias as a normal score.
    private static ProcessScenario[] WithoutBias(Fit fit, ProcessScenario[] replicates)
    {
        double end = fit.Data.EndTime,
            count = replicates.Length;
        double Near(IScenario scenario) => scenario.ExpectedFailures(end, end / 10);
        double estimate = Near(ProcessScenario.Replicate(fit.Process, unbounded: false, end));
        double[] near = Array.ConvertAll(replicates, Near);
        ProcessScenario[] ranked = [.. Enumerable.Range(0, near.Length).OrderBy(i => near[i]).Select(i => replicates[i])];
        double below = near.Count(failures => failures < estimate) / count;

        // Bias the other way is left in: it errs towards caution, and at an edge it is not bias at all.
        double shift = 2 * EvenPoints.NormalScore(Math.Max(0.5, Math.Min(0.7, below)));
        double Moved(int rank) => count * Normal.CDF(0, 1, EvenPoints.NormalScore((rank + 0.5) / count) + shift);
        return [.. ranked.Select((_, rank) => ranked[(int)Math.Min(count - 1, Moved(rank))])];
    }

    // A short history often comes out with too few failures to fit. It is drawn again, as the real one had enough.
    private static ProcessScenario? Replicate(Fit fit, Func<Random, FailureHistory> simulate, Random random, WorkMonitor monitor)
    {
        const int Attempts = 4;
        for (int attempt = 0; attempt < Attempts; attempt++)
        {
            try
            {
                // The new values meet the real history, on which a gap model's future depends.
                var estimate = fit.Refit(simulate(random), monitor, isSimulated: true).Estimate;
                return ProcessScenario.Replicate(
                    estimate.Curve.CreateProcess(estimate.Coordinates, fit.Data),
                    estimate.Unbounded,
                    fit.Data.EndTime
                );
            }
            catch (SrgmException)
            {
                monitor.Check();
            }
        }

        return null;
    }

    // Counts in intervals that are short both in time and in failures carry nearly all that the times do, at a fixed cost.
    private static Func<Random, FailureHistory>? CountsInPlaceOfTimes(Fit fit)
    {
        const int Parts = 48;
        var data = fit.Data;
        if (
            data.Kind != DataKind.Times
            || data.FailureCount <= MostExactFailures
            || fit.Method == FitMethod.RankRegression
            || fit.Model.NeedsExactTimes
            || data.Effort is not null
        )
        {
            return null;
        }

        var marks = Enumerable
            .Range(1, Parts - 1)
            .SelectMany(part => new[] { data.EndTime * part / Parts, data.ExactTimes[(long)data.FailureCount * part / Parts] });
        List<double> kept = [];
        foreach (double mark in marks.OrderBy(mark => mark))
        {
            if (mark > kept.LastOrDefault() * (1 + 1e-6) && mark < data.EndTime * (1 - 1e-6))
            {
                kept.Add(mark);
            }
        }

        double[] ends = [.. kept, data.EndTime];
        double[] means = fit.ExpectedCounts(ends);
        return random => FailureHistory.FromCounts(data.Name, ends, Simulation.Counts(means, random));
    }
}
