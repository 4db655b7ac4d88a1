using Srgm.Core.Data;

namespace Srgm.Core.Forecasting;

/// <summary>
/// One forecast made from the history up to a cut, beside what then happened. Scores are on the scale ln(1 + failures).
/// </summary>
internal sealed record BacktestCase(double Cut, double Horizon, int Seen, int Observed, CountForecast Forecast, double Confidence)
{
    public double Bias => Log(Forecast.Median) - Log(Observed);

    public bool Covered => Forecast.Lower <= Observed && Observed <= Forecast.Upper;

    /// <summary>The interval's width plus a penalty for a miss, so that neither a wide nor a bold interval can win.</summary>
    public double IntervalScore =>
        double.IsInfinity(Forecast.Upper)
            ? Forecast.Upper
            : Log(Forecast.Upper)
                - Log(Forecast.Lower)
                + (
                    2
                    / (1 - Confidence)
                    * (Math.Max(0, Log(Forecast.Lower) - Log(Observed)) + Math.Max(0, Log(Observed) - Log(Forecast.Upper)))
                );

    private static double Log(double failures) => Math.Log(1 + failures);
}

/// <summary>How one forecaster did at the cuts of a history.</summary>
internal sealed record Backtest(string Model, IReadOnlyList<BacktestCase> Cases)
{
    /// <summary>Forecasts start after this share of the history.</summary>
    public const double Training = 0.4;

    private const double DefaultHorizon = 0.2;
    private const int FewestCuts = 9,
        MostCuts = 25;

    public double Error => Cases.Average(one => Math.Abs(one.Bias));

    public double Bias => Cases.Average(one => one.Bias);

    public double Coverage => Cases.Average(one => one.Covered ? 1.0 : 0);

    public double IntervalScore => Cases.Average(one => one.IntervalScore);

    /// <summary>Cuts at which the forecaster refuses are left out. If it refuses at all of them, so does this.</summary>
    /// <param name="horizon">Null for a fifth of the history.</param>
    public static Backtest Run(
        FailureHistory data,
        Forecaster forecaster,
        double? horizon,
        double confidence,
        WorkMonitor monitor
    )
    {
        var windows = Windows(data, horizon);
        var outcomes = ParallelWork.Map<(BacktestCase? Case, SrgmException? Refusal)>(
            windows.Length,
            index =>
            {
                var (cut, end) = windows[index];
                var seen = data.Until(cut);
                try
                {
                    var forecast = forecaster.WithIntervals(seen).Failures(end - cut, confidence);
                    return (
                        new(
                            cut,
                            end - cut,
                            seen.FailureCount,
                            data.Until(end).FailureCount - seen.FailureCount,
                            forecast,
                            confidence
                        ),
                        null
                    );
                }
                catch (SrgmException refusal)
                {
                    return (null, refusal);
                }
            },
            monitor
        );
        BacktestCase[] cases = [.. outcomes.Select(outcome => outcome.Case).OfType<BacktestCase>()];
        return cases.Length > 0 ? new(forecaster.Name, cases) : throw outcomes[outcomes.Length - 1].Refusal!;
    }

    /// <summary>Evenly spaced stretches of the horizon's length, moved back where they would split a counted interval.</summary>
    public static (double Cut, double End)[] Windows(FailureHistory data, double? horizon)
    {
        double length = horizon ?? DefaultHorizon * data.EndTime,
            last = data.EndTime - length,
            first = Math.Min(last, Training * data.EndTime);
        List<(double Cut, double End)> windows = [];
        int cuts =
            last > 0 && length > 0 ? (int)Math.Max(FewestCuts, Math.Min(MostCuts, 1 + 1e-9 + ((last - first) / length))) : 0;
        for (int i = 0; i < cuts; i++)
        {
            double cut = data.EndAt(first + ((last - first) * i / (cuts - 1))),
                end = data.EndAt(Math.Min(data.EndTime, cut + length));
            end = end > cut ? end : data.StartAt(cut + length);
            if (cut > windows.LastOrDefault().Cut && end > cut && data.Until(cut).FailureCount >= Forecast.FewestFailures)
            {
                windows.Add((cut, end));
            }
        }

        return windows.Count > 0
            ? [.. windows]
            : throw new SrgmException(
                "TooShortToBacktest",
                ErrorKind.InvalidData,
                $"{data.Name}: a backtest needs {Forecast.FewestFailures} failures and then a whole horizon, "
                    + $"here {Wording.Number(length)}, "
                    + $"before the data ends at {Wording.Number(data.EndTime)}. "
                    + "Pass a shorter -Horizon above 0, or collect more data."
            );
    }
}
