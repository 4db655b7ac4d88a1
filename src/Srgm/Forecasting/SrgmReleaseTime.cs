using Srgm.Core.Forecasting;

namespace Srgm;

/// <summary>When testing meets a target, or costs least.</summary>
public sealed class SrgmReleaseTime
{
    internal SrgmReleaseTime(Forecast forecast, ReleaseTime release)
    {
        var data = forecast.Data;
        DataName = data.Name;
        Model = forecast.Model;
        Outcome = release.Outcome.ToString();
        (Time, Lower, Upper) = release.Time;
        AdditionalTime = Time - data.EndTime;
        ExpectedCost = release.ExpectedCost;
        Note = release.Note;
        Date = data.Clock.DateAt(Time);
        LowerDate = data.Clock.DateAt(Lower);
        UpperDate = data.Clock.DateAt(Upper);
        TimeUnit = forecast.Data.Clock.Unit?.ToString();
        (AdditionalEffort, EffortSource) = forecast.EffortIn(data.EndTime, Time);
        LowerEffort = forecast.EffortIn(data.EndTime, Lower).Amount;
        UpperEffort = forecast.EffortIn(data.EndTime, Upper).Amount;
    }

    public string DataName { get; }

    public string Model { get; }

    public string Outcome { get; }

    public double Time { get; }

    public double AdditionalTime { get; }

    public double Lower { get; }

    public double Upper { get; }

    public double? ExpectedCost { get; }

    public DateTime? Date { get; }

    public DateTime? LowerDate { get; }

    public DateTime? UpperDate { get; }

    public string? Note { get; }

    public string? TimeUnit { get; }

    public double? AdditionalEffort { get; }

    public double? LowerEffort { get; }

    public double? UpperEffort { get; }

    public string? EffortSource { get; }
}
