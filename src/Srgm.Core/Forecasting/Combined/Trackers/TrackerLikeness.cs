namespace Srgm.Core.Forecasting;

/// <summary>The course that trackers with this history take, and its share of the forecast. The hypotheses have the rest.</summary>
internal readonly record struct TrackerLikeness(TrackerCourse? Course, double Share)
{
    // The course knows best how a series fades. One that lasts has a long history, from which the hypotheses do as well.
    private const double FadingShare = 0.92,
        LastingShare = 0.5;

    // A tracker's level is restless. Where the history all but rules that out, as a smooth one does, it speaks better for itself.
    private const double RestlessDrift = 2.4,
        Even = 0.003;

    /// <param name="prior">Null for the table that ships.</param>
    public static TrackerLikeness Of(FilteredHistory history, TrackerPrior? prior)
    {
        // The course was learnt from five failures or more, over weeks. It comes in between the first week and the third.
        double weeks =
            history.Calendar is { } calendar && history.Data.FailureCount >= Forecast.FewestFailures
                ? (history.Days[history.Days.Length - 1].Time - history.Days[0].Time) / calendar.DayLength / 7
                : 0;
        if (weeks <= 1)
        {
            return default;
        }

        prior ??= TrackerPrior.Learnt;
        var signs = TrackerSigns.Of(history);
        double restless = history.Posterior.Where(one => one.Filtered.Hypothesis.Drift >= RestlessDrift).Sum(one => one.Weight),
            most = FadingShare + ((LastingShare - FadingShare) * prior.LastingShare(signs));
        return new(prior.CourseOf(signs), most * Math.Min(1, (weeks - 1) / 2) * restless / (restless + Even));
    }
}
