using Srgm.Core;
using Srgm.Core.Forecasting;

namespace Srgm.Commands;

/// <summary>The one place where a forecasting cmdlet's input and options become a forecast.</summary>
internal sealed class ForecastFactory(int seed, ActivityValues? effort, WorkMonitor monitor)
{
    public int Seed => seed;

    public WorkMonitor Monitor => monitor;

    /// <param name="length">With <paramref name="from"/>, the stretch in which -Effort is spent; 0 for none.</param>
    public Forecast Of(FitOrData input, double from, double length)
    {
        var (data, fit) = PlannedForecast.Inputs(input.Data, input.Fit, effort, from, length);
        return Forecast.Of(data, fit, Seed, Monitor);
    }
}
