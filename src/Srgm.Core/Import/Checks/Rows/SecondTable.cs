using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Records;

namespace Srgm.Core.Import.Checks.Rows;

/// <summary>Only the first of two tables, one below the other or in two lists of JSON, is read.</summary>
internal sealed class SecondTable : ImportCheck<TableEvidence>
{
    public override string Id => "SecondTable";

    public override string? Warning(TableEvidence evidence)
    {
        if (evidence.Table.Facts.UnreadList is { } list)
        {
            return $"the items under {CellText.Quote(list)} are like those that were read, but were left out. "
                + "To count both, read the JSON with ConvertFrom-Json and pipe both lists to ConvertTo-FailureData.";
        }

        return evidence.Account.Omitted(OmissionKind.SecondTable) is { } rows
            ? $"a second table starts near {evidence.Table.Place.Row(rows.FirstRow)}, and only the first was read. "
                + "To read the second, give it a file or sheet of its own."
            : null;
    }
}
