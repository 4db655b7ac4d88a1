using Srgm.Core.Forecasting;

namespace Srgm.Commands;

/// <summary>A release target as it was typed, which each input reads in its own unit of time.</summary>
internal sealed class Gate(ForecastFactory forecasts, double confidence, int? maxOpen)
{
    public (TimeValue Horizon, int Limit)? Failures { get; set; }

    public (double Reliability, TimeValue Time)? Mission { get; set; }

    public ReleaseDecision Decide(FitOrData input)
    {
        var target = new ReleaseTarget(confidence)
        {
            Failures = Failures is var (horizon, most) ? (horizon.ToHorizon(input.Data, "Horizon"), most) : null,
            Mission = Mission is var (reliability, time) ? (reliability, time.ToDuration(input.Data, "MissionTime")) : null,
            MaxOpen = maxOpen,
        };
        return ReleaseDecision.Of(forecasts.Of(input, input.Data.EndTime, target.TimeAhead), target, DateTime.UtcNow);
    }

    public SrgmReleaseVerdict Explain(ReleaseDecision decision) =>
        new(decision, decision.FirstPass(forecasts.Seed, forecasts.Monitor));
}
