namespace Srgm.Core.Import.Checks.Files;

/// <summary>Only the first of several tables that stand side by side is read.</summary>
internal sealed class SideBySideTables : ImportCheck<TableEvidence>
{
    public override string Id => "SideBySideTables";

    public override string? Warning(TableEvidence evidence) =>
        evidence.Table.Facts.TablesBeside is > 0 and int others
            ? $"there are {others + 1} tables side by side, and the first was read. Choose another's columns by their numbers."
            : null;
}
