using Srgm.Core.Import.Cells;

namespace Srgm.Core.Import.Checks.Values;

/// <summary>Some dates lack the time of day that the others have.</summary>
internal sealed class MissingTimeOfDay : ImportCheck<TableEvidence>
{
    public override string Id => "MissingTimeOfDay";

    public override string? Warning(TableEvidence evidence) =>
        evidence.Dates is { RowsWithoutTime: > 0 } dates
            ? $"{CellText.Quote(dates.Column)} has no time of day in "
                + $"{Wording.Count(dates.RowsWithoutTime, evidence.Table.Place.RowNoun)}, so midnight was taken. "
                + "-Interval 1 counts whole days instead."
            : null;
}
