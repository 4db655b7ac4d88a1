using Srgm.Core.Import.Names;

namespace Srgm.Core.Import.Checks.Columns;

/// <summary>No one column is named for when each failure was found.</summary>
internal sealed class GuessedDateColumn : ImportCheck<TableEvidence>
{
    public override string Id => "GuessedDateColumn";

    public override string? Warning(TableEvidence evidence)
    {
        if (evidence.Mapping.Date is not { IsGuess: true, Column: var date })
        {
            return null;
        }

        string doubt =
            date.Role == ColumnRole.LaterDate
                ? ", which is later than the failure itself. Export the creation date, or pass"
                : ". To choose another, pass";
        return $"no one {evidence.Options.ColumnNoun} is named for when each failure was found, "
            + $"so {date.Quoted} was taken{doubt} {evidence.Options.TimeParameter}.";
    }
}
