using Srgm.Core.Data;
using Srgm.Core.Estimation;
using Srgm.Core.Forecasting;

namespace Srgm.Core.Reporting;

/// <summary>A forecast to show, with the way to make it again from less data.</summary>
internal sealed record ForecastSeries(Forecast Forecast, Forecaster Forecaster, string Label, Pen Pen)
{
    /// <summary>A fit's own forecast or, without a fit, the combined forecast.</summary>
    public static ForecastSeries Of(FailureHistory data, Fit? fit, int seed, WorkMonitor monitor) =>
        new(
            Forecast.Of(fit?.Data ?? data, fit, seed, monitor),
            fit is null ? Forecaster.Combined : Forecaster.Of(fit, seed, monitor),
            fit?.Model.Name ?? "Combined forecast",
            Pen.Series[0]
        );
}
