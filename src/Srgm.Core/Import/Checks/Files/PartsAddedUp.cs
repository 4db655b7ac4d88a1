using Srgm.Core.Import.Cells;

namespace Srgm.Core.Import.Checks.Files;

/// <summary>The rows of a table that runs across the page may be components, or measures that must not be added.</summary>
internal sealed class PartsAddedUp : ImportCheck<TableEvidence>
{
    public override string Id => "PartsAddedUp";

    public override string? Warning(TableEvidence evidence) =>
        evidence.Table.Facts.PartsColumn is { } column && !evidence.Options.Selects(column)
            ? $"the rows were taken for counts of failures, and added up. Pass -Where or -GroupBy with {CellText.Quote(column)} "
                + "to choose among them."
            : null;
}
