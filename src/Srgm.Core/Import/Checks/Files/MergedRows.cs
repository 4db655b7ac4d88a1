namespace Srgm.Core.Import.Checks.Files;

/// <summary>Rows that are merged with the one above may be its steps, or failures of their own.</summary>
internal sealed class MergedRows : ImportCheck<TableEvidence>
{
    public override string Id => "MergedRows";

    public override string? Warning(TableEvidence evidence) =>
        evidence.Table.Facts.MergedRows is > 0 and int rows
            ? $"in {Wording.Count(rows, "row")}, the date and most other cells are merged with those above, so each such block "
                + "counted as one failure. If every row is a failure, unmerge the cells and fill them in."
            : null;
}
