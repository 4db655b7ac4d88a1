using static Srgm.Core.Reporting.Html;

namespace Srgm.Core.Reporting;

/// <summary>One data set's part of the page, below its heading.</summary>
internal static class HtmlSection
{
    // Text in a chart shrinks with it, so the wide chart has a narrow twin for phones.
    private const int WideChart = 780,
        NarrowChart = 380,
        ModelsInView = 6;

    /// <param name="heading">The element for the headings of its parts.</param>
    public static string Write(Section section, string heading)
    {
        string Part(string title, string content) =>
            content.Length == 0 ? "" : Block("section", Text(Class(heading, "part"), title), content);
        return string.Concat(
            section.Verdict is { } verdict ? Card(verdict, "verdict") : "",
            Block(Class("div", "findings"), section.Findings.Select(finding => Card(finding, "finding"))),
            section.Cautions.Count == 0
                ? ""
                : Block("aside", Text("b", "Bear in mind"), Block("ul", section.Cautions.Select(text => Text("li", text)))),
            section.Forecast is { } forecast ? LeadFigure(forecast) : "",
            Part("The history in detail", Block(Class("div", "pairs"), section.Charts.Select(Figure))),
            Part("How the models compare", Evidence(section.Models, ModelsInView)),
            Part("How well past forecasts held", Evidence(section.TrackRecord, int.MaxValue)),
            Part(
                "How the data was read",
                Block("dl", section.Source.Select(entry => Text("dt", entry.Term) + Text("dd", entry.Text)))
            )
        );
    }

    private static string Card(Finding finding, string style) =>
        Block(
            Class("div", $"{style} {Style(finding.Tone)}"),
            Text(Class("p", "kicker"), finding.Question),
            Text(Class("p", "answer"), finding.Answer),
            Text(Class("p", "qualifier"), finding.Qualifier),
            Text(Class("p", "detail"), finding.Detail)
        );

    private static string Evidence(Evidence? evidence, int rowsInView)
    {
        if (evidence?.Table is not var (headings, rows))
        {
            return Text("p", evidence?.Summary);
        }

        string Figures(IEnumerable<Cell[]> some) =>
            Table("figures", headings, some.Select(row => string.Concat(row.Select(cell => Element("td", Content(cell))))));
        string table =
            Figures(rows.Take(rowsInView))
            + (
                rows.Count > rowsInView
                    ? Block("details", Text("summary", $"{rows.Count - rowsInView} more"), Figures(rows.Skip(rowsInView)))
                    : ""
            )
            + Text(Class("p", "key"), evidence.Key);
        return Text("p", evidence.Summary)
            + (evidence.Chart is { } chart ? Block(Class("div", "pairs"), Block("div", table), Figure(chart)) : table);
    }

    private static string LeadFigure(Chart chart) =>
        Block(
            Class("figure", "lead"),
            Caption(chart),
            Block(Class("div", "wide"), ChartSheet.Inline(chart, WideChart)),
            Block(Class("div", "narrow"), ChartSheet.Inline(chart, NarrowChart))
        );

    private static string Figure(Chart chart) => Block("figure", Caption(chart), ChartSheet.Inline(chart, NarrowChart));

    private static string Caption(Chart chart) => Block("figcaption", Text("b", chart.Title), Text("span", chart.Note));
}
