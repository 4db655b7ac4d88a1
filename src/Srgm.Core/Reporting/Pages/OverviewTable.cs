using Srgm.Core.Forecasting;

namespace Srgm.Core.Reporting;

/// <summary>Several data sets side by side: a row for each, and their total.</summary>
internal sealed class OverviewTable(Overview overview)
{
    private const string OfTheTotal = " The total forecast is of their sum, and need not equal the sum of their medians.";

    public string NameHeading => Readable.Capital(overview.Noun);

    /// <summary>How to read the table.</summary>
    public string Key
    {
        get
        {
            bool worseButReady = Sections.Any(section => section.Verdict?.Detail.Contains(VerdictFinding.WorseButReady) == true);
            return $"The worst come first: {(Request.Target is null ? "" : "missed targets, then ")}the most failures to come. "
                + $"Ranges are {Readable.Interval(Request.Confidence)}s. "
                + $"A failure in several {overview.Noun}s counts in each"
                + (overview.AreVersions ? ", and one without a version in none." : ".")
                + (SharedHorizon is null ? "" : OfTheTotal)
                + (worseButReady ? $" Ready can stand beside a worsening trend. {VerdictFinding.WorseButReady}" : "");
        }
    }

    private IReadOnlyList<Section> Sections => overview.Sections;

    private ReportRequest Request => overview.Request;

    // Null unless every forecast is for one length of time.
    private string? SharedHorizon =>
        Sections
            .Where(section => section.FailuresAhead is not null)
            .Select(section => Readable.Duration(section.FailuresAhead!.Horizon, section.Data.Clock))
            .Distinct()
            .ToList()
            is [var only]
            ? only
            : null;

    /// <summary>The table's columns after the names. One that would be empty is left out.</summary>
    public OverviewColumn[] Columns()
    {
        string? horizon = SharedHorizon;
        OverviewColumn[] all =
        [
            new(VerdictFinding.Question, section => section.Verdict is { } verdict ? Brief(verdict) : null),
            new("Likely ready", section => section.Verdict?.When),
            Counts("Failures", section => section.Data.FailureCount),
            Counts($"Last {horizon}", section => horizon is null ? null : Recent(section)),
            new(
                horizon is null ? FailuresAheadFinding.Question : $"Next {horizon}",
                section => Next(section, withLength: horizon is null),
                horizon is null ? Cell.Empty : TotalToCome()
            ),
            Counts(OpenBugsFinding.Question, section => section.Data.Tickets?.OpenCount),
            new(TrendFinding.Question, section => Brief(section.AnswerTo(TrendFinding.Question))),
        ];
        return [.. all.Where(column => Sections.Any(section => column.Answer(section) is not null))];
    }

    private static Cell Brief(Finding finding) => new(finding.Answer, finding.Brief ?? finding.Qualifier, finding.Tone);

    private static Cell Next(Section section, bool withLength) =>
        section.FailuresAhead is { Failures: var counts, Horizon: var horizon }
            ? new(
                Readable.Number(counts.Median),
                withLength ? $"{Readable.Range(counts.Lower, counts.Upper)} in {Readable.Duration(horizon, section.Data.Clock)}"
                    : counts.Upper > 0 ? Readable.Range(counts.Lower, counts.Upper)
                    : null
            )
            : Brief(section.AnswerTo(FailuresAheadFinding.Question));

    private static int? Recent(Section section) =>
        section.FailuresAhead is { Horizon: var horizon } ? FailuresAheadFinding.RecentFailures(section.Data, horizon) : null;

    // A total that lacks a row would pass for the whole.
    private OverviewColumn Counts(string heading, Func<Section, int?> count) =>
        new(
            heading,
            section => count(section) is { } known ? new(Readable.Number(known)) : null,
            Sections.All(section => count(section) is not null)
                ? new(Readable.Number(Sections.Sum(section => (double)count(section)!.Value)))
                : Cell.Empty
        );

    private Cell TotalToCome()
    {
        if (Sections.Any(section => section.FailuresAhead is null))
        {
            return Cell.Empty;
        }

        var (median, lower, upper) = CountTotal.Of(
            [.. Sections.Select(section => section.FailuresAhead!.Distribution)],
            Request.Confidence,
            Request.Seed
        );
        return new(Readable.Number(median), Readable.Range(lower, upper));
    }
}

/// <param name="Answer">Null where a data set has none.</param>
/// <param name="Total">Null for a column of words.</param>
internal sealed record OverviewColumn(string Heading, Func<Section, Cell?> Answer, Cell? Total = null)
{
    public bool HoldsFigures => Total is not null;

    /// <param name="section">Null for the row of totals.</param>
    public Cell CellOf(Section? section) => section is null ? Total ?? new("") : Answer(section) ?? Cell.Empty;
}
