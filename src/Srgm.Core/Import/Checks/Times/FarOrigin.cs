namespace Srgm.Core.Import.Checks.Times;

/// <summary>
/// Times that crowd together far from 0 are usually dates, or readings of a clock that did not start with testing.
/// </summary>
internal sealed class FarOrigin : ImportCheck<TimelineEvidence>
{
    public override string Id => "FarOrigin";

    public override string? Warning(TimelineEvidence evidence)
    {
        var series = evidence.Timeline.Series[0];
        double[] times =
            series.IntervalEnds.Length > 0 ? series.IntervalEnds
            : evidence.Timeline.AddedUp ? []
            : series.ExactTimes;
        return
            evidence.Records.Times is not null
            && times is [var first, _, _, .., var last]
            && last > first
            && first > 5 * (last - first)
            ? $"{evidence.Mapping.Main.Quoted} starts at {Wording.Number(first)}, far from 0, "
                + "and all the time before counts as observed. "
                + "If these are dates, pass -As Dates; if testing began later, cut the data with Select-FailureData -From."
            : null;
    }
}
