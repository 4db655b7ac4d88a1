using Srgm.Core.Data;

namespace Srgm.Core.Forecasting;

/// <summary>
/// The baseline that any model should beat: the last quarter's rate goes on, give or take a gamma factor of shape 3.
/// </summary>
internal sealed class RecentRateForecast(FailureHistory data) : Forecast(data, Name), IScenario
{
    public const string Name = "RecentRate";

    private const double Window = 0.25,
        Shape = 3;

    private readonly double rate = (FailuresAfter(data, (1 - Window) * data.EndTime) + 0.5) / (Window * data.EndTime);

    public override IScenario Estimate => this;

    public override IReadOnlyList<IScenario> Scenarios => [this];

    public override CountDistribution Distribution(double from, double length) => new CountMixture([Count(length)]);

    double IScenario.Intensity(double time) => rate;

    double IScenario.ExpectedFailures(double from, double length) => rate * length;

    double IScenario.Reliability(double from, double missionTime) => Count(missionTime).ZeroProbability;

    double IScenario.RemainingFaults(double time) => double.PositiveInfinity;

    // An interval that the window cuts gives its share.
    private static double FailuresAfter(FailureHistory data, double start) =>
        data.ExactTimes.Count(time => time > start * (1 + 1e-9))
        + data.IntervalEnds.Select(
                (end, i) =>
                    data.IntervalCounts[i]
                    * Math.Max(0, Math.Min(1, (end - start) / (end - (i == 0 ? 0 : data.IntervalEnds[i - 1]))))
            )
            .Sum();

    private NegativeBinomial Count(double length) => new(rate * length, 1 / Shape);
}
