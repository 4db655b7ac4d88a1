namespace Srgm.Core.Forecasting;

/// <summary>
/// What the regression knows of a tracker. These head the columns of CourseRegression.csv. Each is a logarithm, unless it is a
/// share or its values are given.
/// </summary>
internal enum Predictor
{
    Constant,

    /// <summary>The last week's rate over the last month's.</summary>
    WeekTrend,

    /// <summary>The last month's rate over the last quarter's.</summary>
    MonthTrend,

    /// <summary>The last month's daily rate, levelling off at 5.</summary>
    Rate,

    /// <summary>How thinly the recent failures are spread over their days. A bulk import lowers it.</summary>
    Evenness,

    /// <summary>The number of failures, levelling off at 1,000.</summary>
    Size,

    /// <summary>The time in which failures kept coming, where a gap counts for a month at most.</summary>
    ActiveTime,

    /// <summary>The standard deviation of the failures' dates.</summary>
    DateSpread,

    /// <summary>The time since the first failure.</summary>
    Age,

    /// <summary>The mean time since a failure.</summary>
    MeanAge,

    /// <summary>The present rate under the local hypotheses, over the last month's.</summary>
    FilteredRate,

    /// <summary>The drift of the local hypotheses.</summary>
    Drift,

    /// <summary>The variance of their bursts over a day.</summary>
    Burstiness,

    /// <summary>1 where the reports share no version, -1 where all list one release, and 0 where the source does not say.</summary>
    MixedVersions,

    /// <summary>1 for a version such as a beta.</summary>
    Preview,

    /// <summary>1 for a version such as 2.4.1.</summary>
    Patch,

    /// <summary>The share of newer versions in the recent reports of those and this one.</summary>
    NewerShare,

    /// <summary>The same for newer versions of its own line, such as 2.4.2 for 2.4.1.</summary>
    NewerPatchShare,

    /// <summary>The recent reports of older versions, whose users have yet to move to this one.</summary>
    OlderReports,

    /// <summary>All versions' rate in the last month, over that in the last quarter.</summary>
    ProjectTrend,
}
