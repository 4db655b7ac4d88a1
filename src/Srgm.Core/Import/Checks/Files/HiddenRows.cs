namespace Srgm.Core.Import.Checks.Files;

/// <summary>Whoever filtered a sheet sees fewer rows than it holds, and expects only those to count.</summary>
internal sealed class HiddenRows : ImportCheck<TableEvidence>
{
    public override string Id => "HiddenRows";

    public override string? Warning(TableEvidence evidence) =>
        evidence.Table.Facts.HiddenRows is > 0 and int rows
            ? $"the sheet has {Wording.Count(rows, "hidden row")}, which {(rows == 1 ? "was" : "were")} read like the others. "
                + "To leave out what the sheet's filter hides, pass the same filter as -Where."
            : null;
}
