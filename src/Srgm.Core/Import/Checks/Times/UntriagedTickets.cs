using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Records;

namespace Srgm.Core.Import.Checks.Times;

/// <summary>New tickets have no priority or version until someone looks at them, and leaving them out reads as quiet.</summary>
internal sealed class UntriagedTickets : ImportCheck<TimelineEvidence>
{
    private const int FewestRows = 10;
    private const double MostUsualShare = 1.0 / 3;

    public override string Id => "UntriagedTickets";

    public override string? Warning(TimelineEvidence evidence)
    {
        var records = evidence.Records;
        List<long> unlabelled = [];
        records.Accounts.ForEach(account => unlabelled.AddRange(account.UnlabelledDates));
        if (unlabelled.Count < FewestRows)
        {
            return null;
        }

        // One urgent ticket that was looked at out of turn does not end the run.
        long[] kept = [.. records.KeptRows.Select(row => records.Dates!.Ticks[row])];
        if (kept.Length < FewestRows)
        {
            return null;
        }

        Array.Sort(kept);
        long since = kept[kept.Length - 2];
        int recent = unlabelled.Count(stamp => stamp > since),
            earlier = unlabelled.Count - recent;
        return recent >= FewestRows && earlier < MostUsualShare * (earlier + kept.Length)
            ? $"{Wording.Count(recent, evidence.RowNoun)} after {CellText.Of(new DateTime(since).Date)}, unlike most before, "
                + $"have nothing in {Wording.List(EmptyColumns(evidence), "or")}. They were left out, so that time looks quiet. "
                + "Fill them in or, if they do not count, pass -Exclude with '' for that column."
            : null;
    }

    private static IEnumerable<string> EmptyColumns(TimelineEvidence evidence)
    {
        var accounts = evidence.Records.Accounts;
        bool unversioned = accounts.Exists(account => account.Omitted(OmissionKind.Unversioned)?.Rows > 0);
        return accounts
            .SelectMany(account => account.Filters)
            .Where(filter => !filter.Excludes && filter.RejectedValues.Contains(""))
            .Select(filter => filter.Condition.Column)
            .Concat(unversioned ? [evidence.Options.VersionColumn!] : [])
            .Distinct()
            .Select(CellText.Quote);
    }
}
