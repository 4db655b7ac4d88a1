using Srgm.Core.Import.Timelines;

namespace Srgm.Core.Import.Checks.Times;

/// <summary>Groups that lie one below another may be separate runs, which did not all last as long as the longest.</summary>
internal sealed class SharedEnd : ImportCheck<TimelineEvidence>
{
    public override string Id => "SharedEnd";

    public override string? Warning(TimelineEvidence evidence) =>
        evidence.Assumed(Assumptions.SharedEnd) && evidence.Options.End is null
            ? $"every group was taken to be observed until {Wording.Number(evidence.Timeline.Series[0].Last)}. "
                + "Pass -End to confirm that or, if they are separate runs, "
                + $"{evidence.Options.Parameter("Version")} in place of -GroupBy."
            : null;
}
