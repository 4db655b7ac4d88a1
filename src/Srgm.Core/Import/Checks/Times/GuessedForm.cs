using Srgm.Core.Import.Timelines;

namespace Srgm.Core.Import.Checks.Times;

/// <summary>Only the order of a column of numbers said what they are.</summary>
internal sealed class GuessedForm : ImportCheck<TimelineEvidence>
{
    public override string Id => "GuessedForm";

    public override string? Warning(TimelineEvidence evidence)
    {
        if (!evidence.Assumed(Assumptions.FormOfTimes))
        {
            return null;
        }

        string column = evidence.Mapping.Time!.Column.Quoted;
        return (Counted: evidence.Timeline.Series[0].Counts.Length > 0, evidence.Timeline.AddedUp) switch
        {
            (false, true) => $"the values of {column} do not keep rising, so they were read as gaps between failures. "
                + "Pass -As Gaps to confirm that, or -As FailureTimes or -As Counts.",
            (false, false) => $"the values of {column} are in order, so they were read as failure times. "
                + "Pass -As FailureTimes to confirm that, or -As Gaps or -As CumulativeCounts.",
            (true, true) => $"{column} does not keep rising, so it was read as the length of each interval. "
                + $"If it holds their ends, put the {evidence.RowNoun}s in order.",
            (true, false) => $"{column} keeps rising, so it was read as the end of each interval. "
                + "If it holds their lengths, as in Rsrat, rename it Length.",
        };
    }
}
