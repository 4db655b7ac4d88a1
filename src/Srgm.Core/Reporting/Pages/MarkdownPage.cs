namespace Srgm.Core.Reporting;

/// <summary>The answers alone, for a job summary or a pull request.</summary>
internal static class MarkdownPage
{
    public static string Write(Report report) =>
        string.Join(
            "\n",
            [
                $"## {Literal.Markdown(report.Title)}",
                "",
                .. report.Sections.Count == 1 ? One(report.Sections[0]) : Several(report),
                "",
                $"_{Report.Assumption} Made with {Report.Maker}._",
                "",
            ]
        );

    private static IEnumerable<string> One(Section section) =>
        [
            $"{Literal.MarkdownCode(section.Name)}: {section.Scope}.",
            "",
            .. section.Answers.Select(finding =>
                $"- **{finding.Question}: {finding.Answer}**{Qualifier(finding)}. {Literal.Markdown(finding.Detail)}"
            ),
            $"- **Past forecasts:** {Literal.Markdown(section.TrackRecord!.Summary)}",
            .. Quote(section.Cautions.Select(Literal.Markdown)),
        ];

    private static IEnumerable<string> Several(Report report) =>
        [
            report.Overview,
            "",
            Row(report.Headings),
            Row(report.Headings.Select(_ => "---")),
            .. report.Sections.Select(section =>
                Row([
                    Literal.MarkdownCode(section.Name).Replace("|", @"\|"),
                    .. section.Answers.Select(finding => $"**{finding.Answer}**{Qualifier(finding)}"),
                ])
            ),
            "",
            report.Terms,
            .. Quote(
                report
                    .Sections.SelectMany(section => section.Cautions, (section, caution) => (section.Name, caution))
                    .GroupBy(pair => pair.caution, pair => Literal.MarkdownCode(pair.Name))
                    .Select(names => $"{Wording.List(names)}: {Literal.Markdown(names.Key)}")
            ),
        ];

    private static string Qualifier(Finding finding) => finding.Qualifier is null ? "" : $" ({finding.Qualifier})";

    private static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";

    private static IEnumerable<string> Quote(IEnumerable<string> lines) =>
        lines.SelectMany((line, i) => new[] { i == 0 ? "" : ">", "> " + line });
}
