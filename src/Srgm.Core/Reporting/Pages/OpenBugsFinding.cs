using Srgm.Core.Forecasting;

namespace Srgm.Core.Reporting;

/// <summary>What Get-SrgmBacklog gives, in plain words.</summary>
internal static class OpenBugsFinding
{
    public const string Question = "Open bugs";

    public static Finding Of(Forecast forecast, double horizon, double confidence)
    {
        var backlog = new Backlog(forecast);
        var (median, lower, upper) = backlog.After(horizon, confidence);
        return new(
            Question,
            backlog.OpenCount == 0 ? "None" : Readable.Number(backlog.OpenCount),
            $"{Readable.Range(lower, upper)} expected in {Readable.Duration(horizon, forecast.Data.Clock)}",
            "That counts bugs found but not resolved where the data ends. With new bugs, and the recent pace of resolving, "
                + $"the median by then is {Readable.Number(median)}."
        );
    }
}
