using Srgm.Core.Data;
using Srgm.Core.Diagnostics;
using Srgm.Core.Estimation;
using Srgm.Core.Forecasting;

namespace Srgm.Core.Reporting;

/// <summary>
/// Analyses one data set for a report. A part that the data cannot support says why, and the other parts go on.
/// </summary>
internal sealed class SectionWriter(Subject subject, ReportRequest request, WorkMonitor monitor)
{
    private FailureHistory Data => subject.Data;

    // Of several fits none answers alone: the best fit to the past forecasts worse than the combined forecast does.
    private Fit? OnlyFit => subject.Chosen.Count == 1 ? subject.Chosen[0] : null;

    /// <summary>The section of a data set to which the request does not apply, so that it does not silently go missing.</summary>
    public static Section Refused(FailureHistory data, bool hasTarget, SrgmException refusal)
    {
        Finding Unknown(string question) => new(question, "Not assessed", null, "", Tone.Unknown);
        return new(
            data.Name,
            Scope(data),
            hasTarget ? Unknown(VerdictFinding.Question) : null,
            [Unknown(TrendFinding.Question), Unknown(Findings.NextQuestion), Unknown(Findings.RemainingQuestion)],
            [Readable.Sentence(refusal.Message, data)]
        );
    }

    /// <param name="inFull">False leaves out the charts and the models, which a summary does not show.</param>
    public Section Write(bool inFull)
    {
        double horizon = request.Horizon ?? Outlook.DefaultHorizon(Data),
            confidence = request.Confidence;
        var outlook = new Lazy<Outlook>(() =>
            Data.FailureCount >= Forecast.FewestFailures
                ? Outlook.Of(Data, OnlyFit, request.Seed, monitor)
                : throw new SrgmException(
                    "TooFewFailures",
                    ErrorKind.InvalidData,
                    $"This needs at least {Forecast.FewestFailures} failures."
                )
        );
        var record = Optional(() => new TrackRecord(outlook.Value, horizon, confidence, monitor));
        string?[] cautions =
        [
            .. Cautions.OfData(Data, Math.Max(horizon, request.Mission?.Time ?? 0)),
            OnlyFit is null ? null : Cautions.OneModel(OnlyFit),
            OnlyFit is null ? null : Optional(() => Cautions.Misfit(OnlyFit, request.Seed, monitor)),
            record?.Caution,
        ];
        var section = new Section(
            Data.Name,
            Scope(Data),
            request.HasTarget ? Answer(VerdictFinding.Question, () => VerdictFinding.Of(outlook.Value.Forecast, request)) : null,
            [
                Answer(TrendFinding.Question, () => TrendFinding.Of(Data)),
                Answer(Findings.NextQuestion, () => Findings.Next(outlook.Value.Forecast, horizon, confidence)),
                Answer(Findings.RemainingQuestion, () =>
                    Findings.Remaining(outlook.Value.Forecast, OnlyFit, confidence, monitor)
                ),
            ],
            [.. cautions.OfType<string>()]
        )
        {
            TrackRecord = record?.ToEvidence()
                ?? new("The history is too thin to test a forecast on, so nothing here shows how well one holds."),
            Source = [.. Source()],
        };
        if (!inFull)
        {
            return section;
        }

        var fits = new FitCharts(subject, 0, monitor, _ => { });
        ForecastCharts Forecasts() => new([outlook.Value], confidence, monitor);
        Func<Chart>[] charts =
        [
            fits.MeanValue,
            fits.Intensity,
            () => DataCharts.Laplace(Data, LaplaceTrend.DefaultConfidence, monitor),
            () => Forecasts().Reliability(2 * request.Mission?.Time),
        ];
        return section with
        {
            Forecast = Optional(() => Forecasts().Fan(horizon)),
            Charts = [.. charts.Select(Optional).OfType<Chart>()],
            Models = Or(() => ModelEvidence.Of(subject.Ranked(monitor), combined: OnlyFit is null), reason => new(reason)),
            TrackRecord = section.TrackRecord with
            {
                Chart = record is null ? null : Optional(() => Forecasts().UPlot(request.Seed)),
            },
        };
    }

    private static string Scope(FailureHistory data) =>
        $"{Readable.Count(data.FailureCount, "failure")} in {Readable.Duration(data.EndTime, data.Clock)}"
        + (Readable.Date(data.EndTime, data) is { } end ? $", from {Readable.Date(0, data)} to {end}" : "");

    private IEnumerable<(string, string)> Source()
    {
        if (Data.ReadAs.Length > 0)
        {
            yield return ("Read as", Data.ReadAs);
        }

        string intervals = Readable.Count(Data.IntervalEnds.Length, "interval");
        yield return (
            "Data",
            Scope(Data)
                + Data.Kind switch
                {
                    DataKind.Times => ", each with its own time.",
                    DataKind.Counts => $", counted in {intervals}.",
                    _ => $", some timed and some counted, in {intervals}.",
                }
        );
        yield return (
            "Forecast",
            OnlyFit is { } fit
                ? $"{fit.Model.Name} with {Curves.Parameters(fit)}. {FitNote.For(fit)}".TrimEnd()
                : "Combined: growth curves and recent failure rates, weighted by how well each predicted this history. "
                    + "It does not rest on one model in the ranking."
        );
    }

    private Finding Answer(string question, Func<Finding> find) =>
        Or(find, reason => new(question, "Cannot tell", null, reason, Tone.Unknown));

    private T? Optional<T>(Func<T?> work)
        where T : class => Or<T?>(work, _ => null);

    private T Or<T>(Func<T> work, Func<string, T> instead)
    {
        try
        {
            return work();
        }
        catch (SrgmException refusal)
        {
            return instead(Readable.Sentence(refusal.Message, Data));
        }
    }
}
