using Srgm.Core.Import.Cells;

namespace Srgm.Core.Import.Checks.Values;

/// <summary>Some stamps lack the offset from UTC that the others have.</summary>
internal sealed class MixedOffsets : ImportCheck<TableEvidence>
{
    public override string Id => "MixedOffsets";

    public override string? Warning(TableEvidence evidence) =>
        evidence.Dates is { RowsWithoutOffset: > 0 } dates
            ? $"{CellText.Quote(dates.Column)} has no offset from UTC in "
                + $"{Wording.Count(dates.RowsWithoutOffset, evidence.Table.Place.RowNoun)}, unlike the rest, so UTC was taken."
            : null;
}
