using static Srgm.Core.Reporting.Html;

namespace Srgm.Core.Reporting;

/// <summary>One data set's part of the page, below its heading.</summary>
internal static class HtmlSection
{
    // Text in a chart shrinks with it, so the wide chart has a narrow twin for phones.
    private const int WideChart = 780,
        NarrowChart = 380,
        ModelsInView = 6,
        ForecastsInView = 9;

    /// <param name="heading">The element for the headings of its parts.</param>
    public static string Write(Section section, string heading)
    {
        string Part(string title, string content) =>
            content.Length == 0 ? "" : Block("section", Text(Class(heading, "part"), title), content);
        return string.Concat(
            section.Verdict is { } verdict ? Card(verdict, "verdict") : "",
            CautionBox(section.Cautions.Where(caution => caution.IsDoubt)),
            Block(
                Class("div", section.Findings.Count == 4 ? "findings four" : "findings"),
                section.Findings.Select(finding => Card(finding, "finding"))
            ),
            CautionBox(section.Cautions.Where(caution => !caution.IsDoubt)),
            string.Concat(section.LeadCharts.Select(LeadFigure)),
            Part("The history in detail", Block(Class("div", "pairs"), section.Charts.Select(Figure))),
            Part("How the models compare", Evidence(section.Models, ModelsInView)),
            Part("How well past forecasts held", Evidence(section.TrackRecord, ForecastsInView)),
            Part(
                "How the data was read",
                Block("dl", section.Source.Select(entry => Text("dt", entry.Term) + Text("dd", entry.Text)))
            )
        );
    }

    /// <summary>Cautions that are all doubts, or all not.</summary>
    public static string CautionBox(IEnumerable<Caution> cautions) =>
        cautions.ToList() is [var first, ..] all
            ? Block(
                first.IsDoubt ? Class("aside", "doubts") : "aside",
                Text("b", first.IsDoubt ? "Why the answers may be wrong" : "Bear in mind"),
                Block("ul", all.Select(caution => Text("li", caution.ToString())))
            )
            : "";

    private static string Card(Finding finding, string style) =>
        Block(
            Class("div", $"{style} {Style(finding.Tone)}"),
            Text(Class("p", "kicker"), finding.Question),
            Text(Class("p", "answer"), finding.Answer),
            Text(Class("p", "qualifier"), finding.Qualifier),
            finding.When is { } when
                ? Element(
                    Class("p", "when"),
                    Text("b", $"Likely ready: {when.Text}"),
                    Text("span", when.Aside is null ? null : $" ({when.Aside})")
                )
                : "",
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

    public static string LeadFigure(Chart chart) =>
        Block(
            Class("figure", "lead"),
            Caption(chart),
            Block(Class("div", "wide"), ChartSheet.Inline(chart, WideChart)),
            Block(Class("div", "narrow"), ChartSheet.Inline(chart, NarrowChart))
        );

    private static string Figure(Chart chart) => Block("figure", Caption(chart), ChartSheet.Inline(chart, NarrowChart));

    private static string Caption(Chart chart) => Block("figcaption", Text("b", chart.Title), Text("span", chart.Note));
}
