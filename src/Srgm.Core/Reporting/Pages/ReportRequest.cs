namespace Srgm.Core.Reporting;

/// <summary>What a report is asked about one data set, with times in that data's unit.</summary>
/// <param name="Horizon">Null for the default.</param>
/// <param name="MaxFailures">The release target for the horizon, if that is the kind of target.</param>
/// <param name="Mission">The release target as a reliability over a mission, if that is the kind.</param>
internal sealed record ReportRequest(
    double? Horizon,
    int? MaxFailures,
    (double Reliability, double Time)? Mission,
    double Confidence,
    int Seed
)
{
    public bool HasTarget => MaxFailures is not null || Mission is not null;
}
