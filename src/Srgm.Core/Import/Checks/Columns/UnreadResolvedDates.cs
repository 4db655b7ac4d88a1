namespace Srgm.Core.Import.Checks.Columns;

/// <summary>A resolved date that cannot be read leaves its ticket open.</summary>
internal sealed class UnreadResolvedDates : ImportCheck<TableEvidence>
{
    public override string Id => "UnreadResolvedDates";

    public override string? Warning(TableEvidence evidence) =>
        evidence.Account.UnreadResolved is { Rows: > 0 } unread
            ? $"{evidence.Mapping.Tickets.Resolved[0].Quoted} holds something other than a date in "
                + $"{Wording.Count(unread.Rows, evidence.RowNoun)}, "
                + $"first in {evidence.Table.Place.Row(unread.FirstRow)}, so those count as open. "
                + $"Correct them, or pass {evidence.Options.Parameter("Resolved")}."
            : null;
}
