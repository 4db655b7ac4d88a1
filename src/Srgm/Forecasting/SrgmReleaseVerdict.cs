using Srgm.Core.Forecasting;

namespace Srgm;

/// <summary>A release gate's answer, and why.</summary>
public sealed class SrgmReleaseVerdict
{
    internal SrgmReleaseVerdict(ReleaseDecision decision, ReleaseTime? firstPass)
    {
        var (data, target) = (decision.Forecast.Data, decision.Target);
        DateTime? DateAt(double? time) => time is { } known ? data.Clock.DateAt(known) : null;

        DataName = data.Name;
        Model = decision.Forecast.Model;
        Ready = decision.Ready;
        Probability = decision.Verdict?.Probability;
        Reason = decision.Reason(firstPass);
        OpenCount = decision.OpenCount;
        Caution = decision.Doubts.Count == 0 ? null : string.Join(" ", decision.Doubts);
        RowsKept = data.Origin.RowsKept.Length == 0 ? null : data.Origin.RowsKept;
        Target = target.Describe(data.Clock);
        Confidence = target.Confidence;
        MaxOpen = target.MaxOpen;
        Horizon = target.Failures?.Horizon;
        MaxFailures = target.Failures?.Limit;
        Reliability = target.Mission?.Reliability;
        MissionTime = target.Mission?.Time;
        EndTime = data.EndTime;
        EndDate = DateAt(data.EndTime);
        TimeUnit = data.Clock.Unit?.ToString();
        Time = firstPass?.Time.Value;
        Lower = firstPass?.Time.Lower;
        Upper = firstPass?.Time.Upper;
        Date = DateAt(Time);
        LowerDate = DateAt(Lower);
        UpperDate = DateAt(Upper);
        (Effort, EffortSource) = decision.Forecast.EffortIn(EndTime, EndTime + target.TimeAhead);
    }

    public string DataName { get; }

    public string Model { get; }

    public bool Ready { get; }

    public double? Probability { get; }

    public string Reason { get; }

    public string? Caution { get; }

    public int? OpenCount { get; }

    public string? RowsKept { get; }

    public string Target { get; }

    public double? Horizon { get; }

    public int? MaxFailures { get; }

    public double? Reliability { get; }

    public double? MissionTime { get; }

    public int? MaxOpen { get; }

    public double Confidence { get; }

    public double EndTime { get; }

    public DateTime? EndDate { get; }

    public double? Time { get; }

    public double? Lower { get; }

    public double? Upper { get; }

    public DateTime? Date { get; }

    public DateTime? LowerDate { get; }

    public DateTime? UpperDate { get; }

    public string? TimeUnit { get; }

    public double? Effort { get; }

    public string? EffortSource { get; }
}
