using Srgm.Core.Import.Timelines;

namespace Srgm.Core.Import.Checks.Times;

/// <summary>Nothing says since when the first of some dated totals was counted.</summary>
internal sealed class FirstInterval : ImportCheck<TimelineEvidence>
{
    public override string Id => "FirstInterval";

    public override string? Warning(TimelineEvidence evidence) =>
        evidence.Assumed(Assumptions.FirstInterval) && evidence.Timeline.Clock.Start is { } start
            ? "the first interval was taken to be as long as the second, "
                + $"and so to open on {DateWindow.Show(start.Ticks, start.Kind)}. "
                + "Pass -Start to say when testing began."
            : null;
}
