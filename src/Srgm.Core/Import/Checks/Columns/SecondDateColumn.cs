using Srgm.Core.Import.Names;
using Srgm.Core.Import.Profiling;

namespace Srgm.Core.Import.Checks.Columns;

/// <summary>A ticket may be created long after its failure was found, as when old ones are imported.</summary>
internal sealed class SecondDateColumn : ImportCheck<TableEvidence>
{
    public override string Id => "SecondDateColumn";

    public override string? Warning(TableEvidence evidence)
    {
        var profile = evidence.Mapping.Profile;
        if (evidence.Options.TimeColumn is not null || evidence.Mapping.Date is not { IsGuess: false, Column: var date })
        {
            return null;
        }

        // A source that declares both has settled which comes first.
        var declared = profile.Declared(source => source.Time);
        var rival = evidence.Mapping.OtherDates.Find(other =>
            !declared.Contains(other)
            && other.Role != ColumnRole.LaterDate
            && other.IsNamedForFinding
            && DateComparison.Of(profile, other, date, byDay: true).Count(sign => sign < 0) > date.Cells.Count / 10
        );
        return rival is null
            ? null
            : $"{date.Quoted} was taken for when each failure was found, but {rival.Quoted} is often earlier. "
                + $"Pass {evidence.Options.TimeParameter} to choose.";
    }
}
