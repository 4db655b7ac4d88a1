namespace Srgm.Core.Reporting;

/// <summary>A table that supports the findings, with the words and the chart that go with it.</summary>
/// <param name="Summary">What the table comes to, or why there is none.</param>
/// <param name="Key">How to read the table.</param>
internal sealed record Evidence(string Summary, string? Key = null, FigureTable? Table = null, Chart? Chart = null);

/// <summary>Its first column is text and the rest are figures.</summary>
internal sealed record FigureTable(string[] Headings, IReadOnlyList<Cell[]> Rows);

/// <param name="Aside">Small print under the text.</param>
internal sealed record Cell(string Text, string? Aside = null, Tone Tone = Tone.Neutral)
{
    public static Cell Empty { get; } = new("–", null, Tone.Unknown);
}
