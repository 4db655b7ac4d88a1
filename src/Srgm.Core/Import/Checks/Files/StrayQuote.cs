namespace Srgm.Core.Import.Checks.Files;

/// <summary>A quote that never closes swallows the rows after it.</summary>
internal sealed class StrayQuote : ImportCheck<TableEvidence>
{
    public override string Id => "StrayQuote";

    public override string? Warning(TableEvidence evidence) =>
        evidence.Table.Facts.StrayQuoteRow is { } row
            ? $"{evidence.Table.Place.Row(row)} has a quote that is out of place or never closed, "
                + "so rows after it may have been taken for its text. Check the number of failures, or correct the row."
            : null;
}
