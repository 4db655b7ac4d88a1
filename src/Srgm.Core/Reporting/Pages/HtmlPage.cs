using static Srgm.Core.Reporting.Html;

namespace Srgm.Core.Reporting;

/// <summary>A report as one file: styles and charts are inside it, and it has no script.</summary>
internal static class HtmlPage
{
    // The empty icon keeps a browser from asking a server for one.
    public static string Write(Report report, WorkMonitor monitor) =>
        $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
            <link rel="icon" href="data:,">
            {Text("title", report.Sections.Count == 1 ? $"{report.Title}: {report.Sections[0].Name}" : report.Title)}
            <style>
            {Styles()}</style>
            </head>
            <body>
            <main>
            {(report.Sections.Count == 1 ? One(report.Title, report.Sections[0]) : Several(report, monitor))}
            {Text("footer", $"{Report.Assumption} Made with {Report.Maker}.")}
            </main>
            </body>
            </html>

            """;

    private static string One(string title, Section section) =>
        Block("header", Text(Class("p", "kicker"), title), Text("h1", section.Name), Scope(section.Scope))
        + HtmlSection.Write(section, "h2");

    private static string Several(Report report, WorkMonitor monitor)
    {
        string Article(Section section, int index)
        {
            monitor.Check((double)index / report.Sections.Count);
            string header = Block("header", Text(Class("h2", "name"), section.Name), Scope(section.Scope));
            return Block($"article id=\"data-{index + 1}\"", header, HtmlSection.Write(section, "h3"));
        }

        return Block("header", Text("h1", report.Title), Scope(report.Overview))
            + Table("overview", report.Headings, report.Sections.Select(OverviewRow))
            + Text(Class("p", "key"), report.Terms)
            + string.Concat(report.Sections.Select(Article));
    }

    // On a phone the row becomes a list, and each cell shows its label.
    private static string OverviewRow(Section section, int index) =>
        string.Concat([
            Element(
                "th scope=\"row\"",
                Text($"a href=\"#data-{index + 1}\"", section.Name),
                Text("small", section.Scope),
                Text(
                    Class("small", "caution"),
                    section.Cautions.Count == 0 ? null : $"See {Readable.Count(section.Cautions.Count, "caution")}"
                )
            ),
            .. section.Answers.Select(finding =>
                Element(
                    $"td data-label=\"{finding.Question}\"",
                    Element("div", Content(new(finding.Answer, finding.Qualifier, finding.Tone)))
                )
            ),
        ]);

    private static string Scope(string text) => Text(Class("p", "scope"), text);

    private static string Styles()
    {
        using var reader = new StreamReader(typeof(HtmlPage).Assembly.GetManifestResourceStream("Report.css")!);
        return reader.ReadToEnd();
    }
}
