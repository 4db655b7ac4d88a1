namespace Srgm.Core.Import.Checks.Files;

/// <summary>A server may give up on a search, and still answer.</summary>
internal sealed class IncompleteResult : ImportCheck<TableEvidence>
{
    public override string Id => "IncompleteResult";

    public override string? Warning(TableEvidence evidence) =>
        evidence.Table.Facts.Pages is { Incomplete: true }
            ? "the server marked this result as incomplete, so failures may be missing. Fetch it again, with a narrower query."
            : null;
}
