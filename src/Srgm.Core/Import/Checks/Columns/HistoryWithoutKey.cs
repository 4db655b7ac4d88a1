using Srgm.Core.Import.Names;

namespace Srgm.Core.Import.Checks.Columns;

/// <summary>Rows that share a time of opening and differ in their status are likely to be the changes of one ticket.</summary>
internal sealed class HistoryWithoutKey : ImportCheck<TableEvidence>
{
    private const int FewestTickets = 3;

    public override string Id => "HistoryWithoutKey";

    public override string? Warning(TableEvidence evidence)
    {
        if (
            evidence is not { Mapping: { Tickets.Key: null, Count: null, TimeOfDay: null, Date.Column: var opened } }
            || evidence is not { Options.As: null, Dates.DaysOnly: false }
            || !opened.IsNamedForFinding
            || evidence.Mapping.Profile.Columns.Find(column => column.Role == ColumnRole.Status) is not { } status
        )
        {
            return null;
        }

        var moments = evidence.Table.Sample.ToLookup(row => row[opened.Index], row => row[status.Index]);
        int changing = moments.Count(states => states.Distinct().Count() > 1);
        return changing >= FewestTickets && 2 * changing > moments.Count
            ? $"most times in {opened.Quoted} come again with another {status.Quoted}, as in a history of changes, but no key "
                + $"tells the tickets apart, so each {evidence.RowNoun} was taken for a failure. "
                + $"Pass {evidence.Options.Parameter("Key")}, or -As Dates to confirm."
            : null;
    }
}
