using Srgm.Core.Import.Names;

namespace Srgm.Core.Import.Tables.Delimited;

/// <summary>
/// Picks the delimiter that cuts the first records most evenly. The CSV library's own guess sees only the first line, which
/// may be a title.
/// </summary>
internal static class DelimiterVote
{
    private const int MostRecords = 200,
        HeaderReach = 30;
    private const string Candidates = "\t;|,";

    public static char? Winner(string text)
    {
        char? best = null;
        double bestScore = 0;

        // The comma comes last and so loses ties, because it also occurs inside numbers and dates.
        foreach (char candidate in Candidates)
        {
            if (text.IndexOf(candidate) >= 0 && Score(text, candidate) is var score && score > bestScore)
            {
                best = candidate;
                bestScore = score;
            }
        }

        return best;
    }

    private static double Score(string text, char delimiter)
    {
        var widths = new List<int>();
        bool named = false;
        for (int start = 0, end; start < text.Length && widths.Count < MostRecords; start = end + 1)
        {
            int width = Measure(text, start, delimiter, out end);
            if (width > 1 && !named && widths.Count < HeaderReach)
            {
                named = IsHeader(text.Substring(start, end - start).Split(delimiter));
            }

            // Titles above the first cut record say nothing against a delimiter that yields a header.
            if (width > 1 || (end > start + 1 && (widths.Count > 0 || !HasLetter(text, start, end))))
            {
                widths.Add(width);
            }
        }

        int usual = RowWidths.Usual(widths);
        bool cutsOnlyATitle = widths.Count == 1 && !named && text.Trim().IndexOf('\n') >= 0;
        if (usual < 2 || cutsOnlyATitle)
        {
            return 0;
        }

        double evenShare = (widths.LastIndexOf(usual) - widths.IndexOf(usual) + 1.0) / widths.Count;
        return evenShare + (named ? 1 : 0) + Math.Min(widths.Count, 3);
    }

    // A mark that every row has in one cell, like the bar in Jira's Rank, cuts evenly too, but leaves runs of cells whole.
    private static bool IsHeader(string[] cells) =>
        Array.Exists(cells, ColumnName.IsKnown)
        && !Array.Exists(cells, cell => cell.Split(Candidates.ToCharArray()).Length > 3);

    private static bool HasLetter(string text, int start, int end) =>
        Array.Exists(text.ToCharArray(start, end - start), char.IsLetter);

    /// <summary>The number of fields in the record that begins at <paramref name="start"/>.</summary>
    private static int Measure(string text, int start, char delimiter, out int end)
    {
        int width = 1;
        bool quoted = false,
            mayOpen = true;
        for (end = start; end < text.Length && (quoted || text[end] != '\n'); end++)
        {
            char c = text[end];
            bool toggles = c == '"' && (quoted || mayOpen);
            quoted ^= toggles;
            mayOpen = toggles || (!quoted && c == delimiter);
            width += !quoted && c == delimiter ? 1 : 0;
        }

        return width;
    }
}
