using Srgm.Core.Import.Timelines;

namespace Srgm.Core.Import.Checks.Times;

/// <summary>Periods that are numbered from 0 or by the calendar were counted from the first.</summary>
internal sealed class FirstPeriod : ImportCheck<TimelineEvidence>
{
    public override string Id => "FirstPeriod";

    public override string? Warning(TimelineEvidence evidence) =>
        evidence.Assumed(Assumptions.FirstPeriod)
            ? $"{evidence.Mapping.Main.Quoted} starts at {Wording.Number(evidence.Records.Times!.Values.Min())}, "
                + "which was taken for the first interval. If testing began earlier, add those intervals with a count of 0."
            : null;
}
