using Srgm.Core.Data;
using Srgm.Core.Diagnostics;
using Srgm.Core.Estimation;
using Srgm.Core.Forecasting;

namespace Srgm.Core.Reporting;

/// <summary>
/// Analyses one data set for a report, in three steps of rising cost. A part that the data cannot support says why, and the
/// other parts go on.
/// </summary>
internal sealed class SectionBuilder
{
    private readonly DataWithFits subject;
    private readonly ReportRequest request;
    private readonly WorkMonitor monitor;
    private readonly double horizon;
    private readonly Lazy<ForecastSeries> series;
    private TrackRecord? trackRecord;

    /// <param name="defaultHorizon">Null for the data's own.</param>
    public SectionBuilder(DataWithFits subject, ReportRequest request, double? defaultHorizon, WorkMonitor monitor)
    {
        this.request = request;
        this.monitor = monitor;
        horizon = request.Horizon ?? defaultHorizon ?? DefaultHorizon.For(subject.Data);
        this.subject = subject.WithEffort(request.Effort, request.Horizon ?? request.Target?.Mission?.Time ?? horizon);
        series = new(() =>
        {
            if (OnlyFit is not null)
            {
                RequireFailures();
            }

            return ForecastSeries.Of(Data, OnlyFit, request.Seed, monitor);
        });
    }

    private FailureHistory Data => subject.Data;

    // Of several fits none answers alone: the best fit to the past forecasts worse than the combined forecast does.
    private Fit? OnlyFit => subject.ChosenFits.Count == 1 ? subject.ChosenFits[0] : null;

    private Forecast Forecast => series.Value.Forecast;

    /// <summary>The section of a data set to which the request does not apply, so that it does not silently go missing.</summary>
    public static Section Refused(FailureHistory data, bool hasTarget, SrgmException refusal)
    {
        Finding Unknown(string question) => new(question, "Not assessed", null, "", Tone.Unknown);
        return new(
            data,
            hasTarget ? Unknown(VerdictFinding.Question) : null,
            [Unknown(TrendFinding.Question), Unknown(FailuresAheadFinding.Question), Unknown(RemainingFaultsFinding.Question)],
            [new(refusal.Id, Readable.Sentence(refusal.Message, data))]
        );
    }

    /// <summary>What a summary shows.</summary>
    public Section Answers()
    {
        double confidence = request.Confidence;
        trackRecord = Optional(() => new TrackRecord(series.Value, horizon, confidence, monitor));
        var trend = Answer(TrendFinding.Question, () => TrendFinding.Of(Data));
        ReleaseDecision? decision = null;
        var verdict = request.Target is not { } target
            ? null
            : Answer(VerdictFinding.Question, () =>
            {
                decision = ReleaseDecision.Of(Forecast, target, request.Now);
                return VerdictFinding.Of(decision, decision.FirstPass(request.Seed, monitor), TrendFinding.IsWorsening(trend));
            });
        Finding?[] findings =
        [
            trend,
            Answer(FailuresAheadFinding.Question, () => FailuresAheadFinding.Of(Forecast, horizon, confidence)),
            Data.Tickets is null
                ? null
                : Answer(OpenBugsFinding.Question, () => OpenBugsFinding.Of(Forecast, horizon, confidence)),
            Answer(RemainingFaultsFinding.Question, () =>
            {
                RequireFailures();
                return RemainingFaultsFinding.Of(Forecast, OnlyFit, confidence, monitor);
            }),
        ];
        return new(Data, verdict, [.. findings.OfType<Finding>()], [.. FindCautions(decision).OfType<Caution>()])
        {
            FailuresAhead = Optional(() =>
                new FailuresAhead(horizon, Forecast.Failures(horizon, confidence), Forecast.Distribution(Data.EndTime, horizon))
            ),
            TrackRecord = trackRecord?.ToEvidence()
                ?? new("The history is too thin to test a forecast on, so nothing here shows how well one holds."),
            Source = [.. Source()],
        };
    }

    public Section WithLeadCharts(Section section)
    {
        Chart?[] charts =
        [
            Data.FailureCount == 0
                ? null
                : Optional(() => new ForecastChart([series.Value], horizon, request.Confidence, monitor).Draw()),
            Data.Tickets is not { Opened.Length: > 0 }
                ? null
                : Optional(() => BacklogChart.Of(Forecast, horizon, request.Confidence, whole: false, monitor)),
        ];
        return section with { LeadCharts = [.. charts.OfType<Chart>()] };
    }

    /// <summary>Adds the models and the supporting charts.</summary>
    public Section WithEvidence(Section section)
    {
        var fits = new FitCharts(subject, 0, monitor, _ => { });
        Func<Chart>[] charts =
        [
            fits.MeanValue,
            fits.Intensity,
            () => DataCharts.Laplace(Data, LaplaceTrend.DefaultConfidence, monitor),
            () => ReliabilityChart.Of([series.Value], 2 * request.Target?.Mission?.Time, request.Confidence, monitor),
        ];
        return section with
        {
            Charts = [.. charts.Select(Optional).OfType<Chart>()],
            Models = UnlessRefused(() => ModelEvidence.Of(subject.Ranked(monitor), combined: OnlyFit is null), why => new(why)),
            TrackRecord = section.TrackRecord! with
            {
                Chart = trackRecord is null ? null : Optional(() => UPlotChart.Of([series.Value], request.Seed, monitor)),
            },
        };
    }

    private IEnumerable<Caution?> FindCautions(ReleaseDecision? decision)
    {
        // The report may look further ahead than its target does, or have no target.
        var decided = decision?.Doubts ?? [];
        var general = DecisionChecks.Of(Data, Math.Max(horizon, request.Target?.TimeAhead ?? 0), request.Now).ToList();
        general.AddRange(Optional(() => DecisionChecks.OfFit(Forecast)) ?? []);
        var doubts = decided.Concat(general.Where(doubt => decided.All(known => known.Id != doubt.Id)));
        return
        [
            .. doubts.Select(doubt => Cautions.Of(doubt, Data)),
            Cautions.FewFailures(Data),
            OnlyFit is null ? null : Cautions.OneModel(OnlyFit),
            OnlyFit is null ? null : Optional(() => Cautions.Misfit(OnlyFit, request.Seed, monitor)),
            trackRecord?.Caution,
        ];
    }

    private void RequireFailures()
    {
        if (Data.FailureCount < Forecast.FewestFailures)
        {
            throw new SrgmException(
                "TooFewFailures",
                ErrorKind.InvalidData,
                $"This needs at least {Forecast.FewestFailures} failures."
            );
        }
    }

    private IEnumerable<(string, string)> Source()
    {
        if (Data.ReadAs.Length > 0)
        {
            yield return ("Read as", Data.ReadAs);
        }

        if (Data.Effort is { } effort)
        {
            yield return ("Effort", $"{Readable.Effort(effort, 0, Data.EndTime)} so far. The trend and the models allow for it.");
        }

        string intervals = Readable.Count(Data.IntervalEnds.Length, "interval");
        yield return (
            "Data",
            Readable.Count(Data.FailureCount, "failure")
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
                ? $"{fit.Model.Name} with {FitWording.Parameters(fit)}. {FitNote.For(fit)}".TrimEnd()
                : "Combined: growth curves and recent failure rates, weighted by how well each predicted this history. "
                    + "It does not rest on one model in the ranking."
        );
    }

    private Finding Answer(string question, Func<Finding> find) =>
        UnlessRefused(find, reason => new(question, "Cannot tell", null, reason, Tone.Unknown));

    private T? Optional<T>(Func<T?> work)
        where T : class => UnlessRefused<T?>(work, _ => null);

    private T UnlessRefused<T>(Func<T> work, Func<string, T> instead)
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
