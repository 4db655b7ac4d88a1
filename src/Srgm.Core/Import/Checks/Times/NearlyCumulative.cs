using Srgm.Core.Import.Timelines;

namespace Srgm.Core.Import.Checks.Times;

/// <summary>Counts that nearly always rise may be a running total with a slip in it.</summary>
internal sealed class NearlyCumulative : ImportCheck<TimelineEvidence>
{
    private const int FewestSteps = 6;

    public override string Id => "NearlyCumulative";

    public override string? Warning(TimelineEvidence evidence) =>
        evidence.Records.Counts is { } counts
        && RowCounts.MayBeCumulative(evidence.Records, evidence.Options.As)
        && new ValueOrder(counts.Values, evidence.Records.Groups) is { Steps: >= FewestSteps, NearlyRises: true } order
            ? $"{evidence.Mapping.Count!.Column.Quoted} was read as the failures of each interval, as it falls in "
                + $"{evidence.Records.RowAt(order.FirstFall.To)}, but it nearly always rises. "
                + "If it is a running total, correct that and pass -As CumulativeCounts; otherwise pass -As Counts."
            : null;
}
