namespace Srgm.Core.Import.Checks.Times;

/// <summary>Joined files are on different clocks, so the same ticket may have two times, and count twice.</summary>
internal sealed class UnlikeParts : ImportCheck<TimelineEvidence>
{
    public override string Id => "UnlikeParts";

    public override string? Warning(TimelineEvidence evidence) =>
        evidence.Records.PartsDiffer
            ? "some parts have a time of day or an offset from UTC that others lack, so midnight or UTC was taken for those. "
                + "Export them all alike, or import them without -Join."
            : null;
}
