namespace Srgm.Core.Reporting;

/// <summary>All that a report says about one data set, as plain text that each format escapes in its own way.</summary>
/// <param name="Scope">How many failures, over what time.</param>
/// <param name="Verdict">Null without a release target.</param>
/// <param name="Findings">The trend, the failures to come and the faults that remain.</param>
/// <param name="Cautions">What weakens the findings.</param>
internal sealed record Section(
    string Name,
    string Scope,
    Finding? Verdict,
    IReadOnlyList<Finding> Findings,
    IReadOnlyList<string> Cautions
)
{
    public IEnumerable<Finding> Answers => Verdict is null ? Findings : [Verdict, .. Findings];

    public Chart? Forecast { get; init; }

    /// <summary>The charts that support the findings.</summary>
    public IReadOnlyList<Chart> Charts { get; init; } = [];

    public Evidence? Models { get; init; }

    public Evidence? TrackRecord { get; init; }

    /// <summary>How the data was read and the answers made.</summary>
    public IReadOnlyList<(string Term, string Text)> Source { get; init; } = [];
}

internal enum Tone
{
    Neutral,
    Good,
    Bad,
    Unknown,
}

/// <param name="Answer">A few words that can stand alone in a table.</param>
/// <param name="Qualifier">What must go with the answer wherever it goes, such as its interval.</param>
internal sealed record Finding(string Question, string Answer, string? Qualifier, string Detail, Tone Tone = Tone.Neutral)
{
    /// <summary>For a verdict, the target in words.</summary>
    public string? Target { get; init; }
}

/// <param name="Summary">What the table comes to, or why there is none.</param>
/// <param name="Key">How to read the table.</param>
internal sealed record Evidence(string Summary, string? Key = null, Table? Table = null, Chart? Chart = null);

/// <summary>Its first column is text and the rest are figures.</summary>
internal sealed record Table(string[] Headings, IReadOnlyList<Cell[]> Rows);

/// <param name="Aside">Small print under the text.</param>
internal sealed record Cell(string Text, string? Aside = null, Tone Tone = Tone.Neutral);
