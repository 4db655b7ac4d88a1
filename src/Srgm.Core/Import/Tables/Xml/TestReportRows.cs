using System.Xml;
using Srgm.Core.Import.Cells;

namespace Srgm.Core.Import.Tables.Xml;

/// <summary>A row for each test in a runner's report.</summary>
/// <param name="xml">At the first element.</param>
internal sealed class TestReportRows(XmlCursor xml, TestReportDialect dialect, Place place, TableFacts facts)
    : RowSource(place, TableFormat.TestResults, facts)
{
    // When each of the elements around the current one began.
    private readonly Stack<(int Depth, string Start)> starts = [];
    private object?[] cells = [];
    private bool atRoot = true;

    public static List<string> Columns => ["Time", "Test", "Outcome", "Message"];

    public override int Width => cells.Length;

    public override object? this[int column] => cells[column];

    public override bool Read()
    {
        try
        {
            while (atRoot || xml.Next())
            {
                atRoot = false;
                string? start = Start();
                if (xml.Name.IsIn(dialect.Tests) && ReadTest(start))
                {
                    Number++;
                    return true;
                }
            }

            return false;
        }
        catch (XmlException cause)
        {
            throw XmlFormat.Invalid(Place, cause);
        }
    }

    private string? Start()
    {
        while (starts.Count > 0 && starts.Peek().Depth >= xml.Depth)
        {
            starts.Pop();
        }

        // A test that never ran may carry the first day of the calendar, or of Unix time.
        if (
            CellText.Clean(dialect.Start(xml) ?? "") is { } start
            && !start.StartsWith("0001-", StringComparison.Ordinal)
            && !start.StartsWith("1970-01-01", StringComparison.Ordinal)
        )
        {
            starts.Push((xml.Depth, start));
        }

        return starts.Count > 0 ? starts.Peek().Start : null;
    }

    /// <returns>False for a test that only sums up the results inside it, which follow.</returns>
    private bool ReadTest(string? start)
    {
        string? name = dialect.TestName(xml),
            message = null;
        string outcome = TestReportDialect.Outcome(dialect.Verdict(xml));
        for (int depth = xml.Depth; xml.NextWithin(depth);)
        {
            switch (xml.Name)
            {
                case "InnerResults" when xml.HasContent:
                    return false;

                // JUnit tells the outcome only by these. Surefire's flakyFailure is a test that passed when run again.
                case "failure" or "error" or "skipped" when xml.Depth == depth + 1 && dialect.OutcomeIsElement:
                    outcome = outcome is "Failed" or "Error" ? outcome : TestReportDialect.Outcome(xml.Name);
                    message ??= CellText.Clean(xml["message"] ?? xml.ReadText());
                    break;
                case "message" or "Message":
                    message ??= CellText.Clean(xml.ReadText());
                    break;
            }
        }

        cells = [start, CellText.Clean(name ?? ""), outcome, message];
        return true;
    }
}
