using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Mapping;
using Srgm.Core.Import.Names;
using Srgm.Core.Import.Records;

namespace Srgm.Core.Import.Checks.Columns;

/// <summary>Unfiltered rows are of several types, levels or outcomes, of which only some are likely to be failures.</summary>
internal sealed class MixedKinds : ImportCheck<TableEvidence>
{
    // More or longer values than these are free text, as under "Actual result".
    private const int MostOutcomes = 8,
        LongestOutcome = 20;

    public override string Id => "MixedKinds";

    /// <summary>The column to filter by, if there is one: by preference, one that names failures.</summary>
    public static CategoryCount? Find(TableEvidence evidence)
    {
        if (evidence.Options.Where.Length > 0)
        {
            return null;
        }

        var mixed = evidence.Account.Categories.FindAll(category => IsMixed(evidence, category));
        return mixed.Find(category => category.Rows.Keys.Any(IsFailure)) ?? mixed.FirstOrDefault();
    }

    public override string? Warning(TableEvidence evidence)
    {
        if (Find(evidence) is not var (column, rows))
        {
            return null;
        }

        // Where nothing says which value is the failure, as with 0 and 1, none is suggested.
        string[] failures = [.. rows.Keys.Where(IsFailure)],
            others = [.. rows.Keys.Where(value => !CategoryColumns.IsNoFailure(evidence.Mapping, column, value))],
            wanted = failures.Length > 0 ? failures
            : others.Length == 1 ? others
            : ["..."];
        return $"{column.Quoted} holds {CellText.QuoteSome(rows.Keys, 6)}{(IsOftenEmpty(evidence, rows) ? " or is empty" : "")}, "
            + $"and every {evidence.RowNoun} was taken for a failure. To keep only failures, pass a filter such as "
            + $"-Where @{{ {CellText.Quote(column.Header)} = {string.Join(", ", wanted.Select(CellText.Quote))} }}.";
    }

    private static bool IsFailure(string value) => value.Means(ValueTerm.Failure);

    // Some loggers write no level for their ordinary entries.
    private static bool IsOftenEmpty(TableEvidence evidence, Dictionary<string, int> rows) =>
        rows.Values.Sum() < 0.9 * evidence.Account.Kept;

    private static bool IsMixed(TableEvidence evidence, CategoryCount category)
    {
        var (column, values) = (category.Column, category.Rows.Keys);
        bool sortsRows =
            column.Role == ColumnRole.Type
            || (
                (column.Role == ColumnRole.Outcome || (column.Role == ColumnRole.Status && !ListsTickets(evidence, values)))
                && values.Count <= MostOutcomes
                && values.All(value => value.Length <= LongestOutcome)
            );
        return sortsRows
            && !evidence.Options.Selects(column.Header)
            && !values.All(value => CategoryColumns.IsNoFailure(evidence.Mapping, column, value))
            && (values.All(IsFailure) ? IsOftenEmpty(evidence, category.Rows) : values.Count > 1);
    }

    // Every ticket is a failure whatever its status, but the status of a job or a test is its outcome.
    private static bool ListsTickets(TableEvidence evidence, IEnumerable<string> states) =>
        evidence.Mapping.Profile.IsFromTracker
        || evidence.Mapping.Tickets.Key?.Column.Name.Is(NameTerm.TicketKey) == true
        || evidence.Mapping.Main.IsNamedForFinding
        || states.Any(state => state.Means(ValueTerm.Open | ValueTerm.Closed | ValueTerm.OtherState));
}
