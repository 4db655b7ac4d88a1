using Srgm.Core.Import.Cells;

namespace Srgm.Core.Import.Checks.Values;

/// <summary>Export-Csv in Windows PowerShell writes ASCII unless told otherwise, and so loses 오후 and 下午.</summary>
internal sealed class LostAmPm : ImportCheck<TableEvidence>
{
    public override string Id => "LostAmPm";

    public override string? Warning(TableEvidence evidence) =>
        evidence.Dates is { LostAmPm: true } dates
            ? $"{CellText.Quote(dates.Column)} has '??' where its words for AM and PM were, so times may be 12 hours out. "
                + "Export the file again as UTF-8, or pass -Interval 1 to count whole days."
            : null;
}
