using Srgm.Core.Import.Records;

namespace Srgm.Core.Import.Checks.Rows;

/// <summary>A failure without a time cannot be counted.</summary>
internal sealed class RowsWithoutTime : ImportCheck<TableEvidence>
{
    public override string Id => "RowsWithoutTime";

    public override string? Warning(TableEvidence evidence) =>
        evidence.Account.Omitted(OmissionKind.Untimed) is { } rows
            ? $"{evidence.Mapping.Main.Quoted} is empty in {Wording.Count(rows.Rows, evidence.RowNoun)}, "
                + $"first in {evidence.Table.Place.Row(rows.FirstRow)}, which {(rows.Rows == 1 ? "was" : "were")} left out. "
                + $"Fill it in, or pass -Exclude @{{ {evidence.Mapping.Main.Quoted} = '' }} to confirm."
            : null;
}
