using Srgm.Core.Import.Names;
using Srgm.Core.Import.Profiling;
using Srgm.Core.Import.Timelines;

namespace Srgm.Core.Import.Checks.Times;

/// <summary>Periods that start again were added up, which is right for components and wrong for releases and years.</summary>
internal sealed class RestartingClock : ImportCheck<TimelineEvidence>
{
    public override string Id => "RestartingClock";

    public override string? Warning(TimelineEvidence evidence)
    {
        if (evidence.Mapping is not { Time.Column: { Role: ColumnRole.Period } period, Count: not null } || !Restarts(evidence))
        {
            return null;
        }

        var repeating = evidence.Mapping.Profile.Columns.FindAll(column =>
            !column.IsEmpty && column.DistinctValues <= column.Cells.Count / 2
        );
        var runs = repeating.FindAll(column => !evidence.Mapping.Selectors.Contains(column) && MayNameRuns(column));
        if ((runs.Find(column => column.Name.NamesVersion) ?? runs.FirstOrDefault()) is { } run)
        {
            return $"{period.Quoted} starts again for each {run.Quoted}, and the counts of equal periods were added up. "
                + $"If those are separate runs, pass {evidence.Options.Parameter("Version")} {run.Quoted}; "
                + $"if they are parts of one, pass -Where @{{ {run.Quoted} = '*' }}.";
        }

        // A column that changes while the periods still rise is not why they start again further down.
        bool byPart = repeating.Exists(column =>
            MayNameParts(column, evidence.Options) && (!period.Rises || column.DistinctValues == 1)
        );
        return byPart
            ? null
            : $"{period.Quoted} starts again, as it would with a new year or release, and the counts of equal periods were "
                + "added up. Number the periods on, give their dates, "
                + $"or pass {evidence.Options.Parameter("Version")} for separate runs.";
    }

    // The timeline has sorted each group by its periods.
    private static bool Restarts(TimelineEvidence evidence) =>
        !evidence.Timeline.AddedUp
        && evidence.Records.Groups.Exists(group =>
            new ValueOrder(evidence.Records.Times!.Values, [group with { Rows = [.. group.Rows.OrderBy(row => row)] }])
                is { Falls: > 0, Rises: > 0 }
        );

    private static bool MayNameRuns(Column column) =>
        column.DistinctValues > 1
        && (column.Name.NamesVersion || (column.Role is ColumnRole.Unknown or ColumnRole.Identity && column.HoldsText));

    private static bool MayNameParts(Column column, ImportOptions options) =>
        !options.GroupBy.Contains(column.Header, StringComparer.OrdinalIgnoreCase)
        && (
            column.HoldsText
            || column.Role is ColumnRole.Severity or ColumnRole.Type or ColumnRole.Labels or ColumnRole.Identity
            || options.Selects(column.Header)
        );
}
