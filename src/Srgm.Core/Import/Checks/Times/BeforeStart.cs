using Srgm.Core.Import.Records;
using Srgm.Core.Import.Timelines;

namespace Srgm.Core.Import.Checks.Times;

/// <summary>A mistaken -Start drops failures.</summary>
internal sealed class BeforeStart : ImportCheck<TimelineEvidence>
{
    public override string Id => "BeforeStart";

    public override string? Warning(TimelineEvidence evidence) =>
        evidence.Timeline is { RowsBeforeStart: > 0 and int rows, Clock.Start: { } start }
            ? $"{Wording.Count(rows, evidence.RowNoun)} dated before -Start {DateWindow.Show(start.Ticks, start.Kind)}, "
                + $"the earliest {DateWindow.Show(Earliest(evidence.Records), start.Kind)}, will not count as failures."
            : null;

    private static long Earliest(RecordSet records) => records.KeptRows.Min(row => records.Dates!.Ticks[row]);
}
