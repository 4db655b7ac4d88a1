using Srgm.Core.Data;
using Srgm.Core.Estimation;
using Srgm.Core.Models;
using Srgm.Core.Numerics;

namespace Srgm.Core.Forecasting;

/// <summary>
/// The forecast of one model. Point values come from the fit's own parameters, and the scenarios are other values that
/// the data allows. Values that were given are taken as known, so they are the only scenario.
/// </summary>
internal sealed class FittedForecast(Fit fit, int seed, WorkMonitor monitor, int replicates = FittedForecast.DefaultReplicates)
    : Forecast(fit.Data, fit.Model.Name)
{
    public const int DefaultReplicates = 200;

    private readonly ProcessScenario estimate = new(fit.Process, fit.Estimate.Unbounded);
    private ProcessScenario[]? scenarios;

    public Fit Fit => fit;

    public override IScenario Estimate => estimate;

    public override IReadOnlyList<IScenario> Scenarios => Replicates;

    public override double FailuresSoFar => fit.Process.IsPoisson ? fit.Process.MeanValue(Data.EndTime) : Data.FailureCount;

    public override string? Caution =>
        fit.Status != FitStatus.Given && FitNote.Distrust(fit) is { } reasons
            ? $"{Data.Name}: the {Model} fit is in doubt. {reasons}"
            : null;

    private ProcessScenario[] Replicates =>
        scenarios ??=
            fit.Status == FitStatus.Given || replicates == 0
                ? [estimate]
                : ProfileSample.Of(fit, monitor)?.Scenarios(DefaultReplicates)
                    ?? Bootstrap.Scenarios(fit, replicates, seed, monitor);

    /// <summary>The same forecast under another plan of effort.</summary>
    public Forecast On(FailureHistory replanned) => new FittedForecast(fit.On(replanned), seed, monitor, replicates);

    // After a long silence a gap model may expect no failure 19 times in 20, and otherwise a flood that carries the mean.
    public override CountForecast Failures(double from, double horizon, double confidence)
    {
        var counts = base.Failures(from, horizon, confidence);
        return fit.Process.IsPoisson || counts.Expected < counts.Upper + 0.5
            ? counts
            : counts with
            {
                Upper = Math.Ceiling(counts.Expected),
            };
    }

    public override CountDistribution Distribution(double from, double length) =>
        fit.Model is not PoissonModel && SimulatedCounts.Of(Replicates, from, length, seed, monitor) is { } simulated
            ? simulated
            : new CountMixture(
                Array.ConvertAll(Replicates, scenario => new NegativeBinomialCount(scenario.ExpectedFailures(from, length), 0))
            );
}
