using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Names;

namespace Srgm.Core.Import.Checks.Times;

/// <summary>On a shared clock, the years before a release count as failure-free, and growth can turn into decay.</summary>
internal sealed class GroupsAreVersions : ImportCheck<TimelineEvidence>
{
    public override string Id => "GroupsAreVersions";

    public override string? Warning(TimelineEvidence evidence)
    {
        var groups = evidence.Records.Groups;
        bool shareACalendar = groups.Count > 1 && evidence is { Records.Dates: not null, Options.VersionColumn: null };
        for (int i = 0; shareACalendar && i < evidence.Options.GroupBy.Length; i++)
        {
            string column = evidence.Options.GroupBy[i];
            if (new ColumnName(column).NamesVersion || 2 * groups.Count(group => IsVersionNumber(group.Labels[i])) > groups.Count)
            {
                return $"the groups of {CellText.Quote(column)} look like versions, but share one clock, so the time before each "
                    + $"existed counts as failure-free. Pass {evidence.Options.Parameter("Version")} "
                    + $"{CellText.Quote(column)} instead.";
            }
        }

        return null;
    }

    // 3.4.0 or v2.x, but not the address 10.0.0.1.
    private static bool IsVersionNumber(string label) =>
        label.TrimStart('v', 'V').Split('.') is [{ Length: > 0 } major, [>= '0' and <= '9' or 'x', ..], ..] parts
        && major.All(char.IsDigit)
        && !(parts.Length == 4 && Array.TrueForAll(parts, part => byte.TryParse(part, out _)) && major.Length > 1);
}
