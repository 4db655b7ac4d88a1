using Srgm.Core.Import.Cells;

namespace Srgm.Core.Import.Tables;

/// <summary>Notices when the answer of a web API is only part of a longer result.</summary>
internal sealed class Paging(ImportLog log)
{
    private const string Sections = " pageinfo paging pagination meta ";
    private const string Totals = " total totalcount totalmatches totalresults odatacount ";
    private const string Continuations =
        " hasnextpage hasmore nextpagetoken nextpage next nextlink odatanextlink continuationtoken ";

    private double promised;
    private bool moreFollow;

    /// <summary>Takes in what a page says about the whole result, at each level on the way to its rows.</summary>
    public void Read(Fields page, string[] path)
    {
        moreFollow = false;
        Fields? level = page;
        for (int step = 0; step < path.Length && level is not null; level = level.Nested(path[step++]) as Fields)
        {
            var about = level
                .Where(field => CellText.Key(field.Key).IsIn(Sections))
                .Select(field => field.Value)
                .OfType<Fields>();
            foreach (var field in level.Concat(about.SelectMany(fields => fields)))
            {
                string key = CellText.Key(field.Key),
                    text = CellText.Of(field.Value).ToUpperInvariant();
                promised = key.IsIn(Totals) && field.Value is double total ? Math.Max(promised, total) : promised;
                moreFollow |= key == "islast" ? text == "FALSE" : key.IsIn(Continuations) && text is not ("" or "FALSE");
            }
        }
    }

    /// <summary>Passes the rows on, and warns after the last if some are missing.</summary>
    public IEnumerable<object?> Counted(IEnumerable<object?> rows)
    {
        int count = 0;
        bool fillsGitHubPage = false;
        foreach (object? row in rows)
        {
            // GitHub's lists stop at 30, or at 100 at most, and do not say so.
            fillsGitHubPage =
                ++count is 30 or 100
                && row is Fields issue
                && issue["number"] is double
                && (issue["url"] ?? issue["labels"]) is not null;
            yield return row;
        }

        if (promised > count || (moreFollow && promised == 0))
        {
            string whole = promised > count ? $"of {Wording.Number(promised, 10)}" : "that goes on";
            log.Warn($"this is {Wording.Count(count, "item")} of a result {whole}. Fetch every page, or failures are missing.");
        }
        else if (fillsGitHubPage && promised == 0)
        {
            log.Warn(
                $"there are exactly {count} issues, the size of one page from GitHub. "
                    + "If there are more, pass --limit or --paginate to gh."
            );
        }
    }
}
