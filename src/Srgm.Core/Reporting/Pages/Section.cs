using Srgm.Core.Data;
using Srgm.Core.Forecasting;

namespace Srgm.Core.Reporting;

/// <summary>All that a report says about one data set, as plain text that each format escapes in its own way.</summary>
/// <param name="Verdict">Null without a release target.</param>
/// <param name="Findings">The trend, the failures to come, the open bugs if they are known, and the faults that remain.</param>
/// <param name="Cautions">What weakens the findings, gravest first.</param>
internal sealed record Section(
    FailureHistory Data,
    Finding? Verdict,
    IReadOnlyList<Finding> Findings,
    IReadOnlyList<Caution> Cautions
)
{
    public string Name => Data.Name;

    /// <summary>How many failures, over what time.</summary>
    public string Scope =>
        $"{Readable.Count(Data.FailureCount, "failure")} in {Readable.Duration(Data.EndTime, Data.Clock)}"
        + (Readable.Date(Data.EndTime, Data) is { } end ? $", from {Readable.Date(0, Data)} to {end}" : "");

    /// <summary>The filter and the version; null if every row was kept.</summary>
    public string? RowsKept => Data.Origin.RowsKept.Length == 0 ? null : Data.Origin.RowsKept;

    public IEnumerable<Finding> Answers => Verdict is null ? Findings : [Verdict, .. Findings];

    /// <summary>Null where no forecast could be made.</summary>
    public FailuresAhead? FailuresAhead { get; init; }

    /// <summary>The charts that give the answers: the forecast, and the open bugs.</summary>
    public IReadOnlyList<Chart> LeadCharts { get; init; } = [];

    /// <summary>The charts that support the findings.</summary>
    public IReadOnlyList<Chart> Charts { get; init; } = [];

    public Evidence? Models { get; init; }

    public Evidence? TrackRecord { get; init; }

    /// <summary>How the data was read and the answers made.</summary>
    public IReadOnlyList<(string Term, string Text)> Source { get; init; } = [];

    public Finding AnswerTo(string question) => Findings.First(finding => finding.Question == question);
}

/// <summary>The failures to come as figures, by which data sets are ordered and added up.</summary>
internal sealed record FailuresAhead(double Horizon, CountForecast Failures, CountDistribution Distribution);

/// <param name="Id">The same for cautions of one kind. A doubt has the id that -AllowWarning takes.</param>
/// <param name="IsDoubt">It would stop Assert-SrgmRelease, since the answer may be wrong and not just rough.</param>
internal sealed record Caution(string Id, string Text, bool IsDoubt = false)
{
    public override string ToString() => IsDoubt ? $"{Text} ({Id})" : Text;
}
