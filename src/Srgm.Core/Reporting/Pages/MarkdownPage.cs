namespace Srgm.Core.Reporting;

/// <summary>The answers alone, for a job summary or a pull request.</summary>
internal static class MarkdownPage
{
    public static string Write(Report report) =>
        string.Join(
            "\n",
            [
                $"## {Escape.Markdown(report.Title)}",
                "",
                .. report.Overview is { } overview ? Several(overview) : One(report.Sections[0]),
                "",
                $"_{Report.Assumption} Made with {Report.Maker}._",
                "",
            ]
        );

    private static IEnumerable<string> One(Section section) =>
        [
            $"{Escape.MarkdownCode(section.Name)}: {section.Scope}.{RowsKept(section.RowsKept)}",
            "",
            .. section.Answers.SelectMany(Bullets),
            $"- **Past forecasts:** {Escape.Markdown(section.TrackRecord!.Summary)}",
            .. Quote(section.Cautions.Select(Caution)),
        ];

    private static IEnumerable<string> Bullets(Finding finding)
    {
        yield return $"- **{finding.Question}: {finding.Answer}**{Aside(finding.Qualifier)}. {Escape.Markdown(finding.Detail)}";
        if (finding.When is { } when)
        {
            yield return $"- **Likely ready: {when.Text}**{Aside(when.Aside)}.";
        }
    }

    private static IEnumerable<string> Several(Overview overview)
    {
        var table = new OverviewTable(overview);
        var columns = table.Columns();
        string Line(string name, Section? section) => Row([name, .. columns.Select(column => Content(column.CellOf(section)))]);
        return
        [
            $"**{overview.Headline}** {overview.Terms}".TrimEnd() + RowsKept(overview.RowsKept),
            "",
            Row([table.NameHeading, .. columns.Select(column => column.Heading)]),
            Row(["---", .. columns.Select(column => column.HoldsFigures ? "---:" : "---")]),
            .. overview.Sections.Select(section => Line(Escape.MarkdownCode(section.Name).Replace("|", @"\|"), section)),
            Line("**Total**", null),
            "",
            table.Key,
            .. Quote(overview.Cautions(Escape.MarkdownCode).Select(one => one.Concerned + Caution(one.Caution))),
        ];
    }

    private static string Content(Cell cell) =>
        (cell.Tone is Tone.Neutral or Tone.Unknown ? cell.Text : $"**{cell.Text}**") + Aside(cell.Aside);

    // An import's warning may quote a cell. The word joiner keeps a code host from taking @name in it for a mention.
    private static string Caution(Caution caution) =>
        (caution.IsDoubt ? "**Doubt:** " : "") + Escape.Markdown(caution.ToString()).Replace("@", "@\u2060");

    private static string RowsKept(string? rows) => rows is null ? "" : $" Rows kept: {Escape.MarkdownCode(rows)}.";

    private static string Aside(string? text) => string.IsNullOrEmpty(text) ? "" : $" ({text})";

    private static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";

    private static IEnumerable<string> Quote(IEnumerable<string> lines) =>
        lines.SelectMany((line, i) => new[] { i == 0 ? "" : ">", "> " + line });
}
