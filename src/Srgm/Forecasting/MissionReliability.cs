using Srgm.Core.Forecasting;

namespace Srgm;

/// <summary>The chance that one mission passes without a failure.</summary>
public sealed class MissionReliability
{
    internal MissionReliability(Forecast forecast, double from, double missionTime, Bounded reliability)
    {
        DataName = forecast.Data.Name;
        Model = forecast.Model;
        MissionTime = missionTime;
        (Reliability, Lower, Upper) = reliability;
        ExpectedFailures = forecast.Estimate.ExpectedFailures(from, missionTime);
        From = from;
        Date = forecast.Data.Clock.DateAt(from);
        TimeUnit = forecast.Data.Clock.Unit?.ToString();
        (Effort, EffortSource) = forecast.EffortIn(from, from + missionTime);
    }

    public string DataName { get; }

    public string Model { get; }

    public double MissionTime { get; }

    public double Reliability { get; }

    public double Lower { get; }

    public double Upper { get; }

    public double ExpectedFailures { get; }

    public double From { get; }

    public DateTime? Date { get; }

    public string? TimeUnit { get; }

    public double? Effort { get; }

    public string? EffortSource { get; }
}
