using static Srgm.Core.Import.Names.NameTerm;

namespace Srgm.Core.Import.Names;

/// <summary>The role that a name gives its column. The first rule that fits decides.</summary>
internal static class NamingRules
{
    private const int MostWords = 8;

    private static readonly (NameTerm Names, ColumnRole Role)[] WholeNames =
    [
        (FailureTime, ColumnRole.FailureTime),
        (Gap, ColumnRole.Gap),
        (Identity | TicketKey | Number, ColumnRole.Identity),
        (Time | IntervalEnd, ColumnRole.Time),
        (Period, ColumnRole.Period),
        (Length, ColumnRole.Length),
        (Count, ColumnRole.Count),
        (RunningTotal, ColumnRole.CumulativeCount),
        (Quantity, ColumnRole.Failures),
        (Indicator, ColumnRole.Indicator),
        (Creation, ColumnRole.Created),
        (NameTerm.Type, ColumnRole.Type),
        (Outcome, ColumnRole.Outcome),
        (Status, ColumnRole.Status),
        (Resolution, ColumnRole.Resolution),
        (Severity, ColumnRole.Severity),
        (Labels, ColumnRole.Labels),
        (Date | When, ColumnRole.Date),
        (Later | Resolved | Closed, ColumnRole.LaterDate),
    ];

    private static readonly WordRule[] Words =
    [
        new("Mean time", ColumnRole.Unknown, name => name.Has(Derived) || name.WordCount > MostWords),
        new("Time between failures", ColumnRole.Gap, name => name.Has(Between) && (IsTime(name) || name.Has(Failure))),
        new("Fix Version/s", ColumnRole.Labels, name => name.NamesVersion && !name.Has(Date | Failure) && !IsTime(name)),
        new("Pass/Fail", ColumnRole.Outcome, name => name.HasWord("pass") && name.HasWord("fail")),
        new("Date closed", ColumnRole.LaterDate, name => name.Has(Later)),
        new("Interval length", ColumnRole.Length, name => name.Has(Length) && (name.Has(Period) || name.HasWord("test"))),
        new("Report date", ColumnRole.Date, name => name.Has(Date)),
        new("Outstanding defects", ColumnRole.Backlog, name => name.Has(Backlog) && !IsTime(name)),
        new("Number of failures", ColumnRole.Failures, name => name.Has(Failure) && name.Has(Counting) && !IsNumbering(name)),
        new("Count of Key", ColumnRole.Failures, name => name.Key.StartsWith("countof", StringComparison.Ordinal)),
        new("Test week", ColumnRole.Period, name => name.Has(Period) && !name.Has(Failure | Cumulative)),
        new("Failure number", ColumnRole.Identity, IsNumbering),
        new("Cumulative hours", ColumnRole.FailureTime, name => IsTime(name) && name.Has(Cumulative)),
        new("Time of failure", ColumnRole.FailureTime, name => name.Has(Clock) && name.Has(Failure) && !name.HasWord("to")),
        new("CPU seconds", ColumnRole.Time, IsTime),
        new("Test result", ColumnRole.Outcome, name => name.EndsIn(Outcome)),
        new("Incident state", ColumnRole.Status, name => name.EndsIn(Status)),
        new("Bugs found", ColumnRole.Failures, name => name.Has(Failure) && !name.IsNested && !name.Has(NameTerm.Attribute)),
        new("Total found", ColumnRole.CumulativeCount, name => name.Has(Finding) && name.Has(Cumulative)),
        new("Detected on", ColumnRole.Date, name => name.Has(Finding)),
    ];

    /// <summary>A name that each rule for words is there for, with the role that it must get.</summary>
    public static IEnumerable<(string Name, ColumnRole Role)> Examples => Words.Select(rule => (rule.Example, rule.Role));

    public static ColumnRole RoleOf(ColumnName name)
    {
        foreach (var (names, role) in WholeNames)
        {
            if (name.Is(names))
            {
                return role;
            }
        }

        return Refined(Array.Find(Words, rule => rule.Fits(name))?.Role ?? ColumnRole.Unknown, name);
    }

    private static ColumnRole Refined(ColumnRole role, ColumnName name) =>
        role switch
        {
            // "Total failed" is as often the total of one run's tests.
            ColumnRole.Failures when name.HasWord("total") && name.Has(FailureMark) => role,
            ColumnRole.Failures when name.Has(Cumulative) => ColumnRole.CumulativeCount,
            ColumnRole.Failures when name.Has(Rate) => ColumnRole.Count,
            _ => role,
        };

    private static bool IsTime(ColumnName name) => name.Has(Clock) || (name.Unit is not null && !name.Has(Rate));

    // "Failure number" numbers rows, and "number of failures" counts them.
    private static bool IsNumbering(ColumnName name) =>
        !name.Has(Cumulative)
        && (name.Leaf is [.., '#'] ? name.EndsIn(OneFailure) : name.WordCount > 1 && name.EndsIn(Numbering, nested: true));

    private sealed record WordRule(string Example, ColumnRole Role, Func<ColumnName, bool> Fits);
}
