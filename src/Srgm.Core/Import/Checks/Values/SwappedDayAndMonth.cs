using Srgm.Core.Import.Cells;

namespace Srgm.Core.Import.Checks.Values;

/// <summary>A spreadsheet that opens a CSV file from another region converts only the dates that fit its own order.</summary>
internal sealed class SwappedDayAndMonth : ImportCheck<TableEvidence>
{
    public override string Id => "SwappedDayAndMonth";

    public override string? Warning(TableEvidence evidence) =>
        evidence.Dates is { HalfConverted: true } dates
            ? $"{CellText.Quote(dates.Column)} mixes two kinds of date, and those of one kind all fall on the first 12 days of a "
                + "month. A spreadsheet has probably swapped their day and month on opening a CSV file: import that file instead."
            : null;
}
