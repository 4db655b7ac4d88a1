namespace Srgm.Core.Import.Checks.Files;

/// <summary>Without a level, nothing but its text says whether an entry is a failure.</summary>
internal sealed class LogWithoutLevels : ImportCheck<TableEvidence>
{
    public override string Id => "LogWithoutLevels";

    public override string? Warning(TableEvidence evidence)
    {
        var (facts, options) = (evidence.Table.Facts, evidence.Options);
        bool byLevel = options.Selects("Level");

        // Piped lines have been through the user's own filter, such as Select-String.
        bool matters = byLevel
            ? facts.EntriesWithoutLevel > facts.LogEntries / 2
            : facts.EntriesWithoutLevel > 0 && !options.Piped;
        return matters && !options.Selects("Message")
            ? $"there is no level in {facts.EntriesWithoutLevel} of the log's {facts.LogEntries} entries, so "
                + (byLevel ? "Level cannot tell which of them are failures" : "those counted as failures")
                + ". Choose them by their text, as with -Where @{ Message = '*error*' }."
            : null;
    }
}
