using Srgm.Core.Data;
using Srgm.Core.Numerics;

namespace Srgm.Core.Forecasting;

/// <summary>
/// The baseline that any model should beat: the last quarter's rate goes on, give or take a gamma factor of shape 3.
/// </summary>
internal sealed class RecentRateForecast(FailureHistory data) : Forecast(data, Name), IScenario
{
    public const string Name = "RecentRate";

    private const double Window = 0.25,
        Shape = 3;

    // The nudge keeps rounding from moving a failure at the window's edge into it.
    private readonly double rate = (data.FailuresAfter((1 - Window) * data.EndTime * (1 + 1e-9)) + 0.5) / (Window * data.EndTime);

    public override IScenario Estimate => this;

    public override IReadOnlyList<IScenario> Scenarios => [this];

    public override CountDistribution Distribution(double from, double length) => new CountMixture([Count(length)]);

    double IScenario.Intensity(double time) => rate;

    double IScenario.ExpectedFailures(double from, double length) => rate * length;

    double IScenario.Reliability(double from, double missionTime) => Count(missionTime).ZeroProbability;

    double IScenario.RemainingFaults(double time) => double.PositiveInfinity;

    private NegativeBinomialCount Count(double length) => new(rate * length, 1 / Shape);
}
