using Srgm.Core.Forecasting;

namespace Srgm;

/// <summary>The failures to come in one stretch of time.</summary>
public sealed class SrgmForecast
{
    internal SrgmForecast(Forecast forecast, double from, double horizon, CountForecast failures)
    {
        DataName = forecast.Data.Name;
        Model = forecast.Model;
        Horizon = horizon;
        From = from;
        (ExpectedFailures, MedianFailures, Lower, Upper, ZeroProbability) = failures;
        Time = from + horizon;
        Date = forecast.Data.Clock.DateAt(from + horizon);
        TimeUnit = forecast.Data.Clock.Unit?.ToString();
        (Effort, EffortSource) = forecast.EffortIn(from, Time);
    }

    public string DataName { get; }

    public string Model { get; }

    public double Horizon { get; }

    public double ExpectedFailures { get; }

    public double MedianFailures { get; }

    public double Lower { get; }

    public double Upper { get; }

    public double ZeroProbability { get; }

    public double From { get; }

    public double Time { get; }

    public DateTime? Date { get; }

    public string? TimeUnit { get; }

    public double? Effort { get; }

    public string? EffortSource { get; }
}
