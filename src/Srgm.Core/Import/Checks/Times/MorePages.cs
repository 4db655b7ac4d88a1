namespace Srgm.Core.Import.Checks.Times;

/// <summary>The answer of a web API, or several that are joined, hold less than its whole result.</summary>
internal sealed class MorePages : ImportCheck<TimelineEvidence>
{
    public override string Id => "MorePages";

    public override string? Warning(TimelineEvidence evidence)
    {
        var pages = evidence.Records.Accounts.ConvertAll(account => account.Mapping.Profile.Table.Facts.Pages);

        // A page that was joined twice does not make up for one that is missing.
        int items = pages.Sum(page => page?.Items ?? 0) - (evidence.Options.Join ? evidence.Records.Tickets.Repeats : 0);
        double total = pages.Max(page => page?.Total ?? 0);
        bool goesOn = total == 0 && pages.TrueForAll(page => page is { MoreFollow: true });
        return (total > 0 && total > items) || goesOn
            ? $"{(pages.Count > 1 ? "these are" : "this is")} {Wording.Count(items, "item")} of a result "
                + $"{(goesOn ? "that goes on" : $"of {Wording.Number(total, 10)}")}. Fetch every page, or failures are missing."
            : null;
    }
}
