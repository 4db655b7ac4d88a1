using MathNet.Numerics.Distributions;
using Srgm.Core.Data;
using Srgm.Core.Forecasting;

namespace Srgm.Core.Reporting;

/// <summary>How the report's way of forecasting would have done earlier in the same data.</summary>
internal sealed class TrackRecord
{
    private readonly FailureHistory data;
    private readonly IReadOnlyList<BacktestCase> cases;
    private readonly double confidence;
    private readonly bool refitted;

    /// <param name="horizon">
    /// Tested as it is where the history has room for it. Otherwise the backtest chooses a shorter one.
    /// </param>
    public TrackRecord(ForecastSeries series, double horizon, double confidence, WorkMonitor monitor)
    {
        data = series.Forecast.Data;
        this.confidence = confidence;
        refitted = series.Forecast is FittedForecast;
        cases = Backtest.Run(data, series.Forecaster, horizon <= 0.4 * data.EndTime ? horizon : null, confidence, monitor).Cases;
    }

    /// <summary>Null unless the intervals missed more often than luck explains.</summary>
    public Caution? Caution =>
        Missed > 1 && ChanceOfSoManyMisses < 0.1
            ? new(
                nameof(TrackRecord),
                $"Earlier forecasts on this data missed their interval {Missed} times in {cases.Count}, "
                    + "so this one may be too narrow."
            )
            : null;

    private int Missed => cases.Count(one => !one.Covered);

    private double ChanceOfSoManyMisses => 1 - Binomial.CDF(1 - confidence, cases.Count, Missed - 1);

    public Evidence ToEvidence()
    {
        int above = cases.Count(one => one.Observed > one.Forecast.Upper),
            below = Missed - above;
        double shortest = cases.Min(one => one.Horizon),
            longest = cases.Max(one => one.Horizon);
        string length = (longest > 1.001 * shortest ? "up to " : "") + Readable.Duration(longest, data.Clock);
        string misses = Wording.List(
            new[] { (Count: above, Side: "more"), (Count: below, Side: "fewer") }
                .Where(miss => miss.Count > 0)
                .Select(miss => $"{miss.Side} failures in {miss.Count}")
        );
        bool overlap = cases.Skip(1).Where((one, i) => one.Cut < cases[i].Cut + (0.999 * cases[i].Horizon)).Any();
        return new(
            $"In {cases.Count - Missed} of {Readable.Count(cases.Count, "earlier forecast")} for {length} ahead, "
                + $"what happened fell inside the {Readable.Percent(confidence)} "
                + $"interval.{(Missed == 0 ? "" : $" There were {misses}.")}",
            $"Each forecast saw only the data up to its time{(refitted ? ", from which the model was estimated afresh" : "")}."
                + (overlap ? " Their periods overlap, so they are not independent tests." : ""),
            new(
                [
                    data.Clock.Start is null ? Readable.WithUnit("Made at", data.Clock) : "Made on",
                    "Forecast",
                    "Interval",
                    "Actual",
                ],
                [.. cases.Reverse().Select(Row)]
            )
        );
    }

    private Cell[] Row(BacktestCase one) =>
        [
            new(Readable.Date(one.Cut, data) ?? Readable.Number(one.Cut, 4)),
            new(Readable.Number(one.Forecast.Median)),
            new(Readable.Range(one.Forecast.Lower, one.Forecast.Upper)),
            one.Covered
                ? new(Readable.Number(one.Observed))
                : new(
                    $"{Readable.Number(one.Observed)} ({(one.Observed > one.Forecast.Upper ? "more" : "fewer")})",
                    Tone: Tone.Bad
                ),
        ];
}
