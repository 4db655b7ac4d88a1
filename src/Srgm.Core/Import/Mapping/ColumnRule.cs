using Srgm.Core.Import.Profiling;

namespace Srgm.Core.Import.Mapping;

/// <summary>A column, and why it was chosen.</summary>
/// <param name="IsGuess">It is only the likeliest, so a check will say so.</param>
internal sealed record ColumnChoice(Column Column, string Reason, bool IsGuess = false);

/// <summary>One way to find the column for a part. Rules stand in a list, and the first to find one decides.</summary>
/// <param name="Reason">As -Verbose shows it.</param>
/// <param name="Find">Null passes to the next rule. Where any choice would be a blind one, it refuses the table.</param>
internal sealed record ColumnRule(string Reason, Func<Column?> Find, bool IsGuess = false)
{
    public const string NamedByUser = "named by a parameter",
        Declared = "as the source writes it";

    public static ColumnChoice? First(params ColumnRule[] rules) =>
        rules
            .Select(rule => rule.Find() is { } column ? new ColumnChoice(column, rule.Reason, rule.IsGuess) : null)
            .FirstOrDefault(choice => choice is not null);
}
