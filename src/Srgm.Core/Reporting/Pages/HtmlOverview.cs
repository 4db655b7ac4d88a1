using static Srgm.Core.Reporting.Html;

namespace Srgm.Core.Reporting;

/// <summary>The page of several data sets: their table, what they share, and then a section for each.</summary>
internal static class HtmlOverview
{
    // Beyond these numbers of data sets, the sections and the table's last rows open on request.
    private const int MostSections = 5,
        MostRows = 20,
        RowsInView = 15;

    public static string Write(string title, Overview overview, WorkMonitor monitor)
    {
        Caution[] cautions =
        [
            .. overview.Cautions(name => name).Select(one => one.Caution with { Text = one.Concerned + one.Caution.Text }),
        ];
        var table = new OverviewTable(overview);
        return string.Concat(
            Block(
                "header",
                Text("h1", title),
                Text(Class("p", "headline"), overview.Headline),
                Scope(overview.Terms, overview.RowsKept)
            ),
            HtmlSection.CautionBox(cautions.Where(caution => caution.IsDoubt)),
            Tables(overview.Sections, table),
            Text(Class("p", "key"), table.Key),
            overview.Chart is { } chart ? HtmlSection.LeadFigure(chart) : "",
            HtmlSection.CautionBox(cautions.Where(caution => !caution.IsDoubt)),
            Sections(overview, monitor)
        );
    }

    private static string Tables(IReadOnlyList<Section> sections, OverviewTable table)
    {
        var columns = table.Columns();
        string Tag(string name, OverviewColumn column) => column.HoldsFigures ? Class(name, "figure") : name;

        // On a phone the row becomes a list, and each cell shows its label.
        string Row(string tag, string name, Section? section) =>
            Block(
                tag,
                [
                    Element("th scope=\"row\"", name),
                    .. columns.Select(column =>
                        Element(
                            $"{Tag("td", column)} data-label=\"{column.Heading}\"",
                            Block("div", Content(column.CellOf(section)))
                        )
                    ),
                ]
            );
        string Rows(IEnumerable<string> rows) =>
            Block(
                Class("table", "overview"),
                Block(
                    "thead",
                    Element(
                        "tr",
                        [Text("th", table.NameHeading), .. columns.Select(column => Text(Tag("th", column), column.Heading))]
                    )
                ),
                Block("tbody", rows)
            );

        // A missed target is never folded away.
        string[] all = [.. sections.Select((section, i) => Row("tr", Text($"a href=\"#data-{i + 1}\"", section.Name), section))];
        int shown = Math.Max(RowsInView, sections.Count(section => section.Verdict?.Tone is Tone.Bad or Tone.Unknown));
        return all.Length - shown <= MostRows - RowsInView
            ? Rows([.. all, Row(Class("tr", "total"), "Total", null)])
            : Rows([.. all.Take(shown), Row(Class("tr", "total"), $"Total of all {all.Length}", null)])
                + Block("details", Text("summary", $"{all.Length - shown} more"), Rows(all.Skip(shown)));
    }

    private static string Sections(Overview overview, WorkMonitor monitor)
    {
        var sections = overview.Sections;
        string Article(Section section, int index)
        {
            monitor.Check((double)index / sections.Count);
            string header = Block("header", Text(Class("h2", "name"), section.Name), Scope(section.Scope, section.RowsKept));
            return Block($"article id=\"data-{index + 1}\"", header, HtmlSection.Write(section, "h3"));
        }

        string? limit =
            sections.Count > ReportBuilder.MostInFull
                ? $"The first {ReportBuilder.MostInFull} include their models and supporting charts. "
                    + "For another's, report on it alone."
                : null;
        return sections.Count <= MostSections
            ? string.Concat(sections.Select(Article))
            : Block(
                Class("section", "sets"),
                [
                    Text(Class("h2", "part"), $"Each {overview.Noun}"),
                    Text("p", limit),
                    .. sections.Select(
                        (section, i) => Block(Class("details", "set"), Text("summary", section.Name), Article(section, i))
                    ),
                ]
            );
    }
}
