using Srgm.Core.Import.Cells;
using Srgm.Core.Import.Records;

namespace Srgm.Core.Import.Timelines;

/// <summary>Says why no row is left as a failure.</summary>
internal static class NothingKept
{
    public static SrgmException Refusal(RecordSet records)
    {
        const string IfRight = "If there truly are none, pass -AllowEmpty with -Start and -End.";
        if (records.FilterResults.FirstOrDefault(MatchesNothing) is { } unmatched)
        {
            return records.Place.Refusal(
                "NoMatchingRows",
                $"no {records.Place.RowNoun} has "
                    + $"{Wording.List(unmatched.Key.Wanted.Select(wanted => CellText.Quote(wanted.Text)), "or")} "
                    + $"in {CellText.Quote(unmatched.Key.Column)}. Its values are "
                    + $"{CellText.QuoteSome(unmatched.SelectMany(result => result.Values.Keys).Distinct())}: "
                    + $"change -Where to match. {IfRight}",
                ErrorKind.NotFound
            );
        }

        string omitted = Provenance.Omitted(records, 0);
        bool filtered = records.Accounts.Exists(account => account.Filters.Count > 0);
        return filtered
            ? records.Place.Refusal(
                "NoMatchingRows",
                $"no {records.Place.RowNoun} passes the whole filter, which left out {omitted}. Loosen it. {IfRight}",
                ErrorKind.NotFound
            )
            : records.Place.Refusal(
                "NoFailures",
                $"there are no failures{(omitted.Length > 0 ? $", only {omitted}" : "")}. Check the export and its filter."
            );
    }

    private static bool MatchesNothing(IGrouping<Condition, FilterResult> results) =>
        results.All(result => !result.Excludes && result.Unmatched.Count == results.Key.Wanted.Length)
        && results.Any(result => result.Values.Count > 0);
}
