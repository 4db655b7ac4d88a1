namespace Srgm.Core.Forecasting;

/// <summary>The course that trackers with this history take, and its share of the forecast. The hypotheses have the rest.</summary>
internal readonly record struct WeightedCourse(TrackerCourse? Course, double Weight)
{
    private const double MostWeight = 0.85;

    // A tracker's level is restless. Where the history all but rules that out, as a smooth one does, it speaks better for itself:
    // the course has half its weight where a drift this large has this probability.
    private const double RestlessDrift = 2.4,
        HalfwayProbability = 0.003;

    // Only one real history in a thousand has a present rate this far above its last month's, in ln. The regression knows nothing
    // of a greater jump, and the hypotheses follow it.
    private const double HalfwayJump = 1;

    /// <param name="regression">Null for the one that ships.</param>
    public static WeightedCourse Of(FilteredHistory history, CourseRegression? regression)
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

        var predictors = new PredictorValues(history);
        double restless = history.Posterior.Where(one => one.Filtered.Hypothesis.Drift >= RestlessDrift).Sum(one => one.Weight),
            jump = Math.Max(0, predictors[Predictor.FilteredRate]);
        double weight = MostWeight * Math.Min(1, (weeks - 1) / 2);
        weight *= restless / (restless + HalfwayProbability);
        weight /= 1 + Math.Pow(jump / HalfwayJump, 4);
        return new((regression ?? CourseRegression.Learnt).CourseOf(predictors), weight);
    }
}
