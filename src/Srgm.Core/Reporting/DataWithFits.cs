using Srgm.Core.Data;
using Srgm.Core.Estimation;
using Srgm.Core.Forecasting;

namespace Srgm.Core.Reporting;

/// <summary>One data set to show, with the fits that the user chose for it, if any.</summary>
internal sealed class DataWithFits(FailureHistory data)
{
    private readonly List<Fit> chosen = [];
    private List<RankedFit>? ranked;

    public FailureHistory Data => data;

    /// <summary>In the order given; empty when only the data was passed.</summary>
    public IReadOnlyList<Fit> ChosenFits => chosen;

    /// <summary>Adds a data set to the list unless it is there, and then any fit to it.</summary>
    public static void Collect(List<DataWithFits> subjects, FailureHistory data, Fit? fit)
    {
        var subject = subjects.FindLast(known => known.Holds(data));
        if (subject is null)
        {
            subjects.Add(subject = new(data));
        }

        if (fit is not null)
        {
            subject.chosen.Add(fit);
        }
    }

    /// <summary>The same data and fits, with this effort to spend in a length of time; null keeps the data's plan.</summary>
    public DataWithFits WithEffort(ActivityValues? effort, double length)
    {
        (FailureHistory Data, Fit? Fit) Plan(Fit? fit) => PlannedForecast.Inputs(data, fit, effort, data.EndTime, length);
        var planned = new DataWithFits(Plan(chosen.Count == 1 ? chosen[0] : null).Data);
        planned.chosen.AddRange(chosen.Select(fit => Plan(fit).Fit!));
        return planned;
    }

    /// <summary>
    /// The chosen fits or else the default models, by rank, but with those in doubt last and the gravest doubt last of all.
    /// Fits by different methods have no common rank, and keep their order.
    /// </summary>
    public List<RankedFit> Ranked(WorkMonitor monitor) =>
        ranked ??= [.. ByScore(monitor).OrderByDescending(one => (int?)one.Fit.Doubts.FirstOrDefault()?.Kind ?? int.MaxValue)];

    private List<RankedFit> ByScore(WorkMonitor monitor)
    {
        if (chosen.Count == 0)
        {
            return FitBatch.RankDefaults(data, monitor);
        }

        bool comparable = chosen.Count > 1 && chosen.TrueForAll(fit => fit.Method is not null && fit.Method == chosen[0].Method);
        return comparable ? FitRanking.Rank(chosen) : chosen.ConvertAll(fit => new RankedFit(fit));
    }

    // By value, because each fit that was saved or came from a job brings its own copy of the data.
    private bool Holds(FailureHistory other) =>
        ReferenceEquals(data, other)
        || (
            data.Name == other.Name
            && data.EndTime == other.EndTime
            && data.Clock == other.Clock
            && data.ExactTimes.SequenceEqual(other.ExactTimes)
            && data.IntervalEnds.SequenceEqual(other.IntervalEnds)
            && data.IntervalCounts.SequenceEqual(other.IntervalCounts)
        );
}
