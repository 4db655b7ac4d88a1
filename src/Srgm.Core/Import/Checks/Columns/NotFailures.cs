using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Mapping;

namespace Srgm.Core.Import.Checks.Columns;

/// <summary>Some of the rows that were kept are plainly no failures: passes, notices, stories or duplicates.</summary>
internal sealed class NotFailures : ImportCheck<TableEvidence>
{
    public override string Id => "NotFailures";

    public override string? Warning(TableEvidence evidence)
    {
        List<string> findings = [],
            filters = [];
        var reported = MixedKinds.Find(evidence);
        foreach (var (column, rows) in evidence.Account.Categories.FindAll(category => category != reported))
        {
            string[] values = [.. rows.Keys.Where(value => CategoryColumns.IsNoFailure(evidence.Mapping, column, value))];
            if (values.Length > 0)
            {
                findings.Add(
                    $"{column.Quoted} is {Wording.List(values.Select(CellText.Quote), "or")} in "
                        + Wording.Count(values.Sum(value => rows[value]), evidence.RowNoun)
                );
                filters.Add($"{CellText.Quote(column.Header)} = {string.Join(", ", values.Select(CellText.Quote))}");
            }
        }

        return findings.Count == 0
            ? null
            : $"{Wording.List(findings)}, which counted as failures. To leave them out, "
                + $"pass -Exclude @{{ {string.Join("; ", filters.Distinct())} }}; "
                + $"to keep them, name the {evidence.Options.ColumnNoun} in -Where with the value '*'.";
    }
}
