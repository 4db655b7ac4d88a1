using Srgm.Core.Data;
using Srgm.Core.Forecasting;

namespace Srgm.Core.Reporting;

/// <summary>What Get-SrgmForecast gives, in plain words.</summary>
internal static class FailuresAheadFinding
{
    public const string Question = "Failures to come";

    public static Finding Of(Forecast forecast, double horizon, double confidence)
    {
        var data = forecast.Data;
        var counts = forecast.Failures(horizon, confidence);
        string until = Readable.Date(data.EndTime + horizon, data) is { } date ? $" for the time up to {date}" : "";

        // A fit's expected value ignores the uncertainty that its chances allow for, and the two would contradict each other.
        string lead = forecast is FittedForecast ? "The" : $"The mean is {Readable.Number(counts.Expected, 2)}, and the";
        string length = Readable.Duration(horizon, data.Clock);
        string before =
            horizon < data.EndTime && RecentFailures(data, horizon) is { } recent
                ? $" The last {length} had {(recent == 0 ? "none" : Readable.Number(recent))}."
                : "";
        return new(
            Question,
            counts.Median == 0 ? $"{Readable.Hedge(counts.ZeroProbability)} none" : $"About {Readable.Number(counts.Median)}",
            $"{Readable.Range(counts.Lower, counts.Upper)} in the next {length}",
            $"That is the median and the {Readable.Percent(confidence)} interval{until}. "
                + $"{lead} chance of no failure is {Readable.Chance(counts.ZeroProbability)}."
                + Readable.EffortAhead(data, horizon)
                + before
        );
    }

    /// <summary>The failures in the last stretch of this length; null if it would split a counted interval.</summary>
    public static int? RecentFailures(FailureHistory data, double length)
    {
        double from = data.EndTime - length;
        return from <= 0 ? data.FailureCount
            : from - data.EndAt(from) > 0.05 * length ? null
            : (int)Math.Round(data.FailuresAfter(from));
    }
}
