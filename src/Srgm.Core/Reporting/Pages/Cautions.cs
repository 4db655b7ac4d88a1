using Srgm.Core.Data;
using Srgm.Core.Diagnostics;
using Srgm.Core.Estimation;
using Srgm.Core.Forecasting;

namespace Srgm.Core.Reporting;

/// <summary>What weakens a report's answers. Each is null where it does not apply.</summary>
internal static class Cautions
{
    private const int FewFailures = 20;

    // Each replicate is a whole fit, so on more failures than this the test would take longer than the rest of the report.
    private const int MostFailuresToTest = 2000;

    /// <param name="reach">How far ahead the report looks.</param>
    public static string?[] OfData(FailureHistory data, double reach) =>
        [
            data.FailureCount < FewFailures
                ? $"With only {Readable.Count(data.FailureCount, "failure")}, every answer here is rough."
                : null,
            data.EndAssumed
                ? "The data is taken to end at the last recorded failure, and forecasts start there. "
                    + "Any testing since then without a failure is not counted, and would improve the outlook."
                : null,
            reach > data.EndTime && data.EndTime > 0
                ? "The forecast reaches further ahead than the data reaches back, so it rests more on "
                    + "assumptions than on evidence."
                : null,
        ];

    public static string OneModel(Fit fit) =>
        $"These answers come from {fit.Model.Name} alone, and "
        + (
            fit.Status == FitStatus.Given
                ? "take its given parameters as exact."
                : "their intervals do not allow for its being the wrong model."
        );

    public static string? Misfit(Fit fit, int seed, WorkMonitor monitor) =>
        fit.Data.FailureCount is >= Forecast.FewestFailures and <= MostFailuresToTest
        && GoodnessOfFit.Test(fit, GoodnessOfFit.DefaultReplicates, seed, monitor).Min(test => test.PValue)
            is <= GoodnessOfFit.DefaultSignificance
                and var p
            ? $"The data departs from {fit.Model.Name} by more than chance explains (goodness of fit, {Readable.PValue(p)}), "
                + "so the answers may be far from right."
            : null;
}
