using Srgm.Core.Data;
using Srgm.Core.Diagnostics;
using Srgm.Core.Forecasting;

namespace Srgm.Core.Reporting;

/// <summary>
/// The Laplace test in plain words. Many projects find more failures each week before they find fewer, and the test of the
/// whole then points the wrong way for today, so the later part is looked at too and reported where it disagrees.
/// </summary>
internal static class TrendFinding
{
    public const string Question = "Trend";

    private const string WorseOfLate = "but worse of late";

    // A second look at the same data must clear a higher bar, or two late failures in one week would overturn the headline.
    private const double LateConfidence = 0.99;
    private const int FewestLate = 10;

    public static bool IsWorsening(Finding trend) => trend.Tone == Tone.Bad || trend.Qualifier == WorseOfLate;

    public static Finding Of(FailureHistory data)
    {
        if (data.FailureCount < Forecast.FewestFailures)
        {
            return new(Question, "Too few failures", null, $"A trend needs at least {Forecast.FewestFailures}.", Tone.Unknown);
        }

        var test = LaplaceTrend.Of(data);
        var whole = test.TrendAt(LaplaceTrend.DefaultConfidence);
        var (lately, change) =
            LongSilence(data) ?? LateTrend(data, 1 / 3.0, "third") ?? LateTrend(data, 2 / 3.0, "two thirds") ?? (Trend.None, "");
        string span = data.Effort is null ? "Over the whole period" : "For the effort spent over the whole period";
        string detail =
            whole == Trend.None
                ? $"{span}, failures did not clearly become rarer or more frequent ({Figures(test)})."
                : $"{span}, failures became {Change(whole)}, by more than chance explains ({Figures(test)}).";
        bool turned = lately != Trend.None && lately != whole;
        var (answer, tone) = (whole, turned) switch
        {
            (Trend.Growth, false) => ("Improving", Tone.Good),
            (Trend.Growth, true) => ("Better, then worse", Tone.Bad),
            (Trend.Decay, false) => ("Getting worse", Tone.Bad),
            (Trend.Decay, true) => ("Worse, then better", Tone.Neutral),
            _ => ("No clear trend", Tone.Neutral),
        };
        return new(
            Question,
            answer,
            turned && whole == Trend.None ? (lately == Trend.Growth ? "but better of late" : WorseOfLate) : null,
            turned ? $"{detail} {change}" : detail,
            tone
        );
    }

    private static (Trend, string)? LateTrend(FailureHistory data, double share, string name)
    {
        double cut = data.EndTime * (1 - share);
        var test = data.StartAt(cut) < data.EndTime ? LaplaceTrend.Last(data.From(cut)) : default;
        return test.FailureCount >= FewestLate && test.TrendAt(LateConfidence) is not Trend.None and var trend
            ? (trend, $"In its last {name} they became {Change(trend)} ({Readable.Fixed(test.Statistic!.Value, 2)}).")
            : null;
    }

    // A release's reports rise and then stop, which to the test is one burst. A pause in testing is no such evidence.
    private static (Trend, string)? LongSilence(FailureHistory data)
    {
        if (data.FailureCount <= FewestLate || data.Effort is not null)
        {
            return null;
        }

        double last = data.First(data.FailureCount).EndTime,
            silence = data.EndTime - last;
        return silence > Math.Max(0.1 * data.EndTime, last - data.First(data.FailureCount - FewestLate).EndTime)
            ? (
                Trend.Growth,
                $"But there has been none for {Readable.Duration(silence, data.Clock)}, longer than the last {FewestLate} took."
            )
            : null;
    }

    private static string Change(Trend trend) => trend == Trend.Growth ? "rarer" : "more frequent";

    private static string Figures(LaplacePoint test) =>
        $"Laplace test {Readable.Fixed(test.Statistic!.Value, 2)}, {Readable.PValue(test.PValue!.Value)}"
        + (test.Bursts is null ? "" : " allowing for bursts");
}
