using System.Xml;
using Srgm.Core.Import.Cells;

namespace Srgm.Core.Import.Tables.Xml;

/// <summary>The reports of test runners. Other XML, and HTML, is refused with the way out that its source offers.</summary>
internal sealed class XmlFormat : FileFormat
{
    public override TableFile? Read(InputFile file) => IsMarkup(file.Text.Head.TrimStart()) ? ReadMarkup(file) : null;

    public static SrgmException Invalid(Place place, XmlException cause) =>
        place.Refusal(
            "InvalidXml",
            $"the XML is damaged or cut short, or uses an entity of its own. {cause.Message} Have the report written again.",
            cause: cause
        );

    private static bool IsMarkup(string text) =>
        text is ['<', var next, ..]
        && (next is '?' or '!' || (char.IsLetter(next) && (text.Contains("</") || text.Contains("/>"))));

    private static TableFile ReadMarkup(InputFile file)
    {
        var place = file.Place with { RowNoun = "test" };
        string root = RootOf(file.Text.Head);
        var dialect = Array.Find(TestReportDialect.All, known => root.IsIn(known.Roots))
            ?? throw place.Refusal("UnsupportedFormat", $"this is {Foreign(root)}.");
        XmlCursor xml;
        try
        {
            xml = file.Own(new XmlCursor(file.Text.Open(), TextFile.MaxRowLength, () => TooLong(place)));
            xml.Next();
        }
        catch (XmlException cause)
        {
            throw Invalid(place, cause);
        }

        var rows = new TestReportRows(xml, dialect, place, file.Text.Facts);
        var table = new Table(rows, TestReportRows.Columns, rows.TakeSample());
        table.Facts.Note($"The tests are those of a {dialect.Name} report.");
        return table.Sample.Count == 0 || table.Sample.Exists(row => row[0] is not null)
            ? new(file, table)
            : throw place.Refusal(
                "NoTimeColumn",
                $"this {dialect.Name} report does not say when its tests ran. Have the runner write timestamps, or date the "
                    + "failures by their files: Select-Xml '//failure|//error' *.xml "
                    + "| ForEach-Object { (Get-Item $_.Path).LastWriteTime } | ConvertTo-FailureData."
            );
    }

    // By hand, since HTML and damaged XML must be named too.
    private static string RootOf(string text)
    {
        int at = text.IndexOf('<');
        while (at >= 0 && at + 1 < text.Length && !char.IsLetter(text[at + 1]))
        {
            bool comment = string.CompareOrdinal(text, at, "<!--", 0, 4) == 0;
            at = comment ? text.IndexOf("-->", at, StringComparison.Ordinal) : at + 1;
            at = at < 0 ? at : text.IndexOf('<', at);
        }

        int end = at < 0 ? -1 : text.IndexOfAny([' ', '\t', '\n', '>', '/'], at);
        return end < 0 ? "" : text.Substring(at + 1, end - at - 1).Split(':').Last();
    }

    private static string Foreign(string root) =>
        root.ToUpperInvariant() switch
        {
            "HTML" or "TABLE" or "META" or "HEAD" or "BODY" =>
                "a page of HTML. If it shows the table, open it in a spreadsheet and save it as .xlsx; "
                    + "if it is a sign-in page, export the data again",
            "WORKBOOK" or "DOCUMENT" => "a spreadsheet saved as XML. Open it and save it as .xlsx",
            "RSS" => "an XML feed, such as Jira's XML export. Export the same search as CSV",
            "BUGZILLA" => "Bugzilla's XML. Save the same search as CSV, with the Opened column",
            "OBJS" => "PowerShell's own XML. Read it with Import-Clixml, and pipe that to ConvertTo-FailureData",
            "EVENTS" or "EVENT" => "an event log saved as XML. Save it as CSV, or pipe Get-WinEvent to ConvertTo-FailureData",
            _ => "XML, but no report of JUnit, Visual Studio, NUnit, xUnit.net or TestNG. Export the data as CSV or JSON, "
                + "or pipe its records to ConvertTo-FailureData with Select-Xml and ForEach-Object Node",
        };

    private static SrgmException TooLong(Place place) =>
        place.Refusal(
            "RowTooLong",
            "a text in the XML runs past 16 million characters, which is the limit. Have the runner leave out the tests' output.",
            ErrorKind.LimitExceeded
        );
}
