namespace Srgm.Core.Import.Tables;

/// <summary>What a reader noticed beside the rows. It is whole once the last row has been read.</summary>
internal sealed class TableFacts
{
    /// <summary>Sentences for ReadAs.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>Rows that never reached the table. A reason completes "3 rows ...".</summary>
    public List<(string Reason, int Rows)> LeftOut { get; } = [];

    /// <summary>The code page that was taken for want of a better, where the text does not look like it.</summary>
    public string? DoubtfulEncoding { get; set; }

    /// <summary>The first row of a CSV file whose quotes break the rules.</summary>
    public int? StrayQuoteRow { get; set; }

    /// <summary>How many separate tables stand beside the one that was read.</summary>
    public int TablesBeside { get; set; }

    /// <summary>The path of a list in JSON that holds more rows like those that were read.</summary>
    public string? UnreadList { get; set; }

    /// <summary>The rows of a worksheet that hold something and are hidden, by a filter or by hand. They were read.</summary>
    public int HiddenRows { get; set; }

    /// <summary>The workbook counts its dates from 1904, as old versions of Excel for the Mac did.</summary>
    public bool DatesFrom1904 { get; set; }

    /// <summary>The rows of a worksheet that only continue the one above, through merged cells. They were left out.</summary>
    public int MergedRows { get; set; }

    /// <summary>The column that was made of the row labels of a table that runs across the page.</summary>
    public string? PartsColumn { get; set; }

    public int LogEntries { get; private set; }

    public int EntriesWithoutLevel { get; private set; }

    /// <summary>What the answer of a web API says of the whole result; null for other sources.</summary>
    public PageFacts? Pages { get; set; }

    public void CountLogEntry(string? level)
    {
        LogEntries++;
        EntriesWithoutLevel += level is null ? 1 : 0;
    }

    public void Note(string sentence)
    {
        if (!Notes.Contains(sentence))
        {
            Notes.Add(sentence);
        }
    }

    public void LeaveOut(string reason, int rows = 1)
    {
        for (int i = 0; i < LeftOut.Count; i++)
        {
            if (LeftOut[i].Reason == reason)
            {
                LeftOut[i] = (reason, LeftOut[i].Rows + rows);
                return;
            }
        }

        if (rows > 0)
        {
            LeftOut.Add((reason, rows));
        }
    }
}

/// <param name="Items">How many were read.</param>
/// <param name="Total">How many the whole result has, if it says.</param>
/// <param name="MoreFollow">The last page points to another.</param>
/// <param name="Incomplete">The server says that it gave up before it had found everything.</param>
internal sealed record PageFacts(int Items, double? Total, bool MoreFollow, bool Incomplete);
