using Srgm.Core.Import.Names;

namespace Srgm.Core.Import.Checks.Rows;

/// <summary>A filter that keeps only finished tickets drops the newest failures, and leaves none open.</summary>
internal sealed class OpenTicketsLeftOut : ImportCheck<TableEvidence>
{
    public override string Id => "OpenTicketsLeftOut";

    public override string? Warning(TableEvidence evidence)
    {
        if (evidence is not { Mapping.Tickets.Status: { } status, Records: { Tickets.Resolved: { } resolved, IsEmpty: false } })
        {
            return null;
        }

        var filter = evidence.Account.Filters.Find(result =>
            result.RejectedValues.Any(value => value.Means(ValueTerm.Open))
            && evidence.Mapping.Profile.Find(result.Condition.Column).Contains(status.Index)
        );
        return filter is not null && evidence.Records.KeptRows.All(row => resolved[row] > 0)
            ? $"{filter.Parameter} left out every open ticket by {status.Quoted}, so none counts as open, and recent failures "
                + $"are missing. Take {status.Quoted} out of {filter.Parameter}: a bug is a failure before it is fixed."
            : null;
    }
}
