namespace Srgm.Core.Import.Checks.Columns;

/// <summary>A column was taken for counts, although its name does not quite say so.</summary>
internal sealed class GuessedCountColumn : ImportCheck<TableEvidence>
{
    public override string Id => "GuessedCountColumn";

    public override string? Warning(TableEvidence evidence) =>
        evidence.Mapping switch
        {
            { Count: { IsGuess: true } count, Date: null } => $"{count.Column.Quoted} was taken to count failures. "
                + $"Pass {evidence.Options.CountParameter} to confirm that, "
                + "or -As Gaps or -As FailureTimes if it holds their times.",
            { Count: { IsGuess: true } count } => $"{count.Column.Quoted} was taken to count the failures of each date. "
                + $"Pass {evidence.Options.CountParameter} to confirm that, "
                + $"or -As Dates if each {evidence.RowNoun} is one failure.",
            _ => null,
        };
}
