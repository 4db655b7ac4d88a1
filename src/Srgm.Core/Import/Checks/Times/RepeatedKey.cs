namespace Srgm.Core.Import.Checks.Times;

/// <summary>Rows with one key but different times may be the changes of one ticket.</summary>
internal sealed class RepeatedKey : ImportCheck<TimelineEvidence>
{
    public override string Id => "RepeatedKey";

    public override string? Warning(TimelineEvidence evidence) =>
        evidence is { Records.Tickets.KeyClashes: > 0 and int rows, Mapping.Tickets.Key.Column: var key }
        && evidence.Options is { KeyColumn: null, As: null }
            ? $"{key.Quoted} repeats in {Wording.Count(rows, evidence.RowNoun)} with another time in "
                + $"{evidence.Mapping.Main.Quoted}, and each "
                + "was taken for a failure. If they are changes of one ticket, "
                + $"pass {evidence.Options.TimeParameter} with its time of opening, "
                + $"or {evidence.Options.Parameter("Key")} {key.Quoted}; if not, pass -As Dates."
            : null;
}
