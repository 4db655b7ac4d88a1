using Srgm.Core.Diagnostics;
using Srgm.Core.Estimation;
using Srgm.Core.Forecasting;

namespace Srgm.Core.Reporting;

/// <summary>The faults not yet found in plain words, or why their number cannot be known.</summary>
internal static class RemainingFaultsFinding
{
    public const string Question = "Faults remaining";

    /// <param name="fit">The one model that answers, or null for the combined forecast.</param>
    public static Finding Of(Forecast forecast, Fit? fit, double confidence, WorkMonitor monitor)
    {
        if (fit?.Doubts is [{ Kind: not FitDoubtKind.Bursts } doubt, ..])
        {
            return Unknown($"The {fit.Model.Name} fit is in doubt. {doubt.Message}");
        }

        var (estimate, lower, upper) = RemainingInterval(forecast, fit, confidence, monitor);
        string level = Readable.Percent(confidence),
            basis = fit is null ? "" : $" if {fit.Model.Name} is the right model";

        // An estimate whose interval has no upper end would be quoted without that warning, so it is not given.
        if (double.IsInfinity(estimate) || upper is double.PositiveInfinity)
        {
            string floor = lower is >= 1 and < double.PositiveInfinity
                ? $" The {level} interval starts at {Readable.Number(Math.Floor(lower.Value))}."
                : "";
            return Unknown(
                fit is { Model.FiniteFaults: false }
                    ? $"{fit.Model.Name} assumes that failures never run out, so it gives no number of faults."
                    : $"The data does not yet show where the total of failures will level off, so it sets no upper limit.{floor}"
            );
        }

        string answer = estimate < 0.5 ? "Under 1" : $"About {Readable.Number(Math.Round(estimate))}";
        return (lower, upper) is ({ } least, { } most)
            ? new(
                Question,
                answer,
                Readable.Range(Math.Floor(least), Math.Ceiling(most)),
                $"That is the estimate and its {level} interval{basis}. "
                    + "It counts faults not yet found that more of the same testing would find."
            )
            : new(
                Question,
                answer,
                "with no interval",
                $"That holds{basis}. Only a fit by maximum likelihood with a free total says how uncertain it is.",
                Tone.Unknown
            );
    }

    private static Finding Unknown(string why) => new(Question, "Cannot be known", null, why, Tone.Unknown);

    private static (double Estimate, double? Lower, double? Upper) RemainingInterval(
        Forecast forecast,
        Fit? fit,
        double confidence,
        WorkMonitor monitor
    )
    {
        if (fit is null)
        {
            var (value, lower, upper) = forecast.RemainingFaults(forecast.Data.EndTime, confidence);
            return (value, lower, upper);
        }

        var interval = new ParameterIntervals(fit, confidence, monitor).Remaining;
        return (interval.Estimate, interval.Lower, interval.Upper);
    }
}
