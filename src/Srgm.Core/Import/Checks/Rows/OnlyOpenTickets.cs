using Srgm.Core.Import.Names;

namespace Srgm.Core.Import.Checks.Rows;

/// <summary>Some trackers export only open tickets unless told otherwise, which hides most of the early failures.</summary>
internal sealed class OnlyOpenTickets : ImportCheck<TableEvidence>
{
    private const int FewestRows = 20;

    public override string Id => "OnlyOpenTickets";

    public override string? Warning(TableEvidence evidence) =>
        evidence.Mapping.Profile.Source is { ClosedRemedy: { } remedy } source
        && evidence.Account.Rows >= FewestRows
        && evidence.Account.Categories.Find(category => category.Column.Role == ColumnRole.Status) is { Rows.Count: > 1 } status
        && !evidence.Options.Selects(status.Column.Header)
        && !status.Rows.Keys.Any(value => value.Means(ValueTerm.Closed))
            ? $"no ticket is closed by {status.Column.Quoted}, and {source.Name} exports only open ones by default. "
                + $"To export all, {remedy}; if these are all, pass -Where @{{ {status.Column.Quoted} = '*' }}."
            : null;
}
