using Srgm.Core.Import.Names;
using Srgm.Core.Import.Records;

namespace Srgm.Core.Import.Checks.Rows;

/// <summary>In a single column of gaps or counts, an empty row could be a value that is missing.</summary>
internal sealed class EmptyRows : ImportCheck<TableEvidence>
{
    public override string Id => "EmptyRows";

    public override string? Warning(TableEvidence evidence) =>
        evidence is { Table.Columns.Count: 1, Mapping: { Date: null, Main.Role: not ColumnRole.FailureTime } }
        && evidence.Account.Omitted(OmissionKind.Empty) is { Rows: > 0 and int empty }
        && empty < evidence.Records.Stored - 1
            ? $"{Wording.Count(empty, "empty row")} among the values {(empty == 1 ? "was" : "were")} left out. "
                + "If a value is missing there, fill it in."
            : null;
}
