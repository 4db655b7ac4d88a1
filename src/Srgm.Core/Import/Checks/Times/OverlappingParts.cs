namespace Srgm.Core.Import.Checks.Times;

/// <summary>Without a key, a failure that is in two joined files counts twice.</summary>
internal sealed class OverlappingParts : ImportCheck<TimelineEvidence>
{
    public override string Id => "OverlappingParts";

    public override string? Warning(TimelineEvidence evidence) =>
        evidence is { Records.SharedDates: > 0 and int dates, Options.As: null }
            ? $"the parts have {Wording.Count(dates, "date")} in common, and the {evidence.RowNoun}s of each were counted. "
                + "If they are the same failures, pass -KeyColumn or remove the overlap; if not, pass -As."
            : null;
}
