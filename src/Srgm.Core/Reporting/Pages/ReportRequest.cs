using Srgm.Core.Forecasting;

namespace Srgm.Core.Reporting;

/// <summary>What a report is asked about one data set, with times in that data's unit.</summary>
/// <param name="Horizon">Null for the default.</param>
/// <param name="Target">Null without a release target.</param>
/// <param name="Now">The present in UTC, against which the end of observation is checked.</param>
internal sealed record ReportRequest(double? Horizon, ReleaseTarget? Target, double Confidence, int Seed, DateTime Now)
{
    /// <summary>To be spent within the horizon or, without one, the mission; null keeps the data's own plan.</summary>
    public ActivityValues? Effort { get; init; }
}
