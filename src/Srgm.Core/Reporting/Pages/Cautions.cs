using Srgm.Core.Data;
using Srgm.Core.Diagnostics;
using Srgm.Core.Estimation;
using Srgm.Core.Forecasting;

namespace Srgm.Core.Reporting;

/// <summary>What weakens a report's answers. Each is null where it does not apply.</summary>
internal static class Cautions
{
    private const int FewestForPrecision = 20;

    // Each replicate is a whole fit, so beyond these sizes the test would take longer than the rest of the report.
    private const int MostFailuresToTest = 2000,
        MostParametersToTest = 3;

    public static Caution Of(DataWarning doubt, FailureHistory data) =>
        new(doubt.Id, Readable.Sentence(doubt.Message, data), IsDoubt: true);

    public static Caution? FewFailures(FailureHistory data) =>
        data.FailureCount < Forecast.FewestFailures
            ? new(
                "VeryFewFailures",
                $"With fewer than {Forecast.FewestFailures} failures, a forecast rests mostly on its assumptions. Read its range."
            )
        : data.FailureCount < FewestForPrecision
            ? new("FewFailures", $"With fewer than {FewestForPrecision} failures, every answer is rough.")
        : null;

    public static Caution OneModel(Fit fit) =>
        new(
            nameof(OneModel),
            $"These answers come from {fit.Model.Name} alone, and "
                + (
                    fit.Status == FitStatus.Given
                        ? "take its given parameters as exact."
                        : "their intervals do not allow for its being the wrong model."
                )
        );

    public static Caution? Misfit(Fit fit, int seed, WorkMonitor monitor)
    {
        bool affordable = fit.Data.FailureCount <= MostFailuresToTest && fit.Problem.FreeCount <= MostParametersToTest;
        if (!affordable || fit.Data.FailureCount < Forecast.FewestFailures)
        {
            return null;
        }

        double p = GoodnessOfFit.Test(fit, GoodnessOfFit.DefaultReplicates, seed, monitor).Min(test => test.PValue);
        return p <= GoodnessOfFit.DefaultSignificance
            ? new(
                nameof(Misfit),
                $"The data departs from {fit.Model.Name} by more than chance explains (goodness of fit, {Readable.PValue(p)}), "
                    + "so the answers may be far from right."
            )
            : null;
    }
}
