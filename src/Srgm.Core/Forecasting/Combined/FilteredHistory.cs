using Srgm.Core.Data;

namespace Srgm.Core.Forecasting;

internal sealed record WeightedHypothesis(FilteredHypothesis Filtered, double Weight);

/// <summary>A history as the combined forecast reads it: by day if it has dates, in bins, and under each hypothesis.</summary>
internal sealed class FilteredHistory
{
    // No local hypothesis is true, and hedging between them by this power of their likelihoods forecasts better than trusting
    // the best one.
    private const double Hedge = 0.3;

    // Some curve passes through any three counts.
    private const int FewestBinsForCurves = 4;

    /// <param name="weekly">False where the data's times no longer fall on their own weekdays.</param>
    public FilteredHistory(FailureHistory data, bool weekly = true)
    {
        Data = data;
        Calendar = Weekdays.Of(data);
        Days = Calendar is null ? [] : DailyFailures.Of(data, Calendar);
        Rhythm = weekly && Calendar is not null ? WeeklyRhythm.Of(data, Days, Calendar) : WeeklyRhythm.None;
        Bins = BinnedHistory.Of(data, Rhythm);

        Local = Weigh(Array.ConvertAll(CombinedPrior.Local, hypothesis => hypothesis.Filter(Bins)), Hedge);
    }

    public FailureHistory Data { get; }

    public Weekdays? Calendar { get; }

    public DailyFailures[] Days { get; }

    public WeeklyRhythm Rhythm { get; }

    public BinnedHistory Bins { get; }

    /// <summary>The local hypotheses, with their hedged shares of the weight that they have together.</summary>
    public WeightedHypothesis[] Local { get; }

    /// <summary>Every hypothesis, with its probability by Bayes' rule.</summary>
    public WeightedHypothesis[] Posterior => field ??= Weigh([.. Local.Select(one => one.Filtered), .. Curves()], power: 1);

    /// <summary>Every hypothesis, with its share of the forecast: a curve's probability, or a local one's hedged share.</summary>
    public IEnumerable<WeightedHypothesis> Hedged()
    {
        double local = Posterior.Take(Local.Length).Sum(one => one.Weight);
        return Local.Select(one => one with { Weight = local * one.Weight }).Concat(Posterior.Skip(Local.Length));
    }

    private static WeightedHypothesis[] Weigh(FilteredHypothesis[] all, double power)
    {
        double best = all.Max(one => one.LogLikelihood);
        double[] odds = Array.ConvertAll(all, one => one.Hypothesis.Prior * Math.Exp(power * (one.LogLikelihood - best)));
        double total = odds.Sum();
        return [.. all.Select((one, i) => new WeightedHypothesis(one, odds[i] / total))];
    }

    private IEnumerable<FilteredHypothesis> Curves() =>
        Bins.Counts.Length < FewestBinsForCurves ? [] : CombinedPrior.Curves.Select(curve => curve.Filter(Bins));
}
