using Srgm.Core.Import.Timelines;

namespace Srgm.Core.Import.Checks.Times;

/// <summary>Failure times that are out of order may be gaps.</summary>
internal sealed class SortedTimes : ImportCheck<TimelineEvidence>
{
    public override string Id => "SortedTimes";

    public override string? Warning(TimelineEvidence evidence)
    {
        if (!evidence.Assumed(Assumptions.Sorted))
        {
            return null;
        }

        double[] times = evidence.Records.Times!.Values;
        var (from, to) = new ValueOrder(times, evidence.Records.Groups).FirstFall;
        return $"the failure time falls from {Wording.Number(times[from])} to "
            + $"{Wording.Number(times[to])} in {evidence.Records.RowAt(to)}, "
            + "so the times were sorted. If these are times between failures, pass -As Gaps.";
    }
}
