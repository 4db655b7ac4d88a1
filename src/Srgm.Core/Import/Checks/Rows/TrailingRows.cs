using Srgm.Core.Import.Records;

namespace Srgm.Core.Import.Checks.Rows;

/// <summary>Unreadable rows at the end are usually a footer, but may be data that was cut short.</summary>
internal sealed class TrailingRows : ImportCheck<TableEvidence>
{
    public override string Id => "TrailingRows";

    public override string? Warning(TableEvidence evidence) =>
        evidence.Account.Omitted(OmissionKind.Trailing) is { } rows
            ? $"{Wording.Count(rows.Rows, evidence.RowNoun)} {rows.Reason}, from {evidence.Table.Place.Row(rows.FirstRow)} on, "
                + $"{(rows.Rows == 1 ? "was" : "were")} left out. Complete or remove {(rows.Rows == 1 ? "it" : "them")}"
                + (
                    evidence.Mapping.UnusedEfforts.Count > 0
                        ? $", or pass {evidence.Options.Parameter("Effort")} for a plan."
                        : "."
                )
            : null;
}
