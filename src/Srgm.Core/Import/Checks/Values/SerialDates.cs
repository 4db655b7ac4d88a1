using Srgm.Core.Import.Cells;

namespace Srgm.Core.Import.Checks.Values;

/// <summary>A spreadsheet's date that has lost its format looks like any other number.</summary>
internal sealed class SerialDates : ImportCheck<TableEvidence>
{
    public override string Id => "SerialDates";

    public override string? Warning(TableEvidence evidence) =>
        evidence.Dates is { FromSerials: true } dates
            ? $"numbers in {CellText.Quote(dates.Column)} were read as a spreadsheet's dates, counted from 1900. "
                + (
                    evidence.Table.Facts.DatesFrom1904
                        ? "This workbook counts from 1904: if they do too, format them as dates. "
                        : ""
                )
                + "If they are times, pass -As FailureTimes."
            : null;
}
