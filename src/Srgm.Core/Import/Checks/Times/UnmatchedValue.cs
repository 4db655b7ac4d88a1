using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Names;
using Srgm.Core.Import.Records;

namespace Srgm.Core.Import.Checks.Times;

/// <summary>A value of -Where or -Exclude that no row has is usually misspelt.</summary>
internal sealed class UnmatchedValue : ImportCheck<TimelineEvidence>
{
    public override string Id => "UnmatchedValue";

    public override string? Warning(TimelineEvidence evidence)
    {
        List<string> findings = [];
        foreach (var results in evidence.Records.FilterResults)
        {
            string[] present = [.. results.SelectMany(result => result.Values.Keys).Distinct()];
            var absent = Array.FindAll(results.Key.Wanted, wanted =>
                !wanted.HasWildcard
                && (wanted.Text.Length > 0 || IsAllThatIsWanted(results.First()))
                && results.All(result => result.Unmatched.Contains(wanted))
                && !(evidence.Options.AllowEmpty && IsRareSeverity(wanted.Text, present))
            );
            if (absent.Length > 0)
            {
                string otherwise =
                    absent[0].Text.Length == 0
                        ? "and check that its variable is set"
                        : $"or write {CellText.Quote(absent[0].Text + "*")} if it may be absent";
                findings.Add(
                    $"no {evidence.RowNoun} has {Wording.List(absent.Select(wanted => CellText.Quote(wanted.Text)), "or")} in "
                        + $"{CellText.Quote(results.Key.Column)}, whose values are {CellText.QuoteSome(present)}. "
                        + $"Correct {results.First().Parameter}, {otherwise}."
                );
            }
        }

        return findings.Count == 0 ? null : string.Join(" Also, ", findings);
    }

    // An empty value beside others only allows for empty cells. Alone, it is more likely a variable that was never set.
    private static bool IsAllThatIsWanted(FilterResult result) =>
        result is { Excludes: false, Condition.Wanted.Length: 1, Values.Count: > 0 };

    // No blockers is what -AllowEmpty is for, and a word of the column's own scale is not misspelt.
    private static bool IsRareSeverity(string wanted, string[] present) =>
        wanted.Means(ValueTerm.Severity) && Array.Exists(present, value => value.Means(ValueTerm.Severity));
}
