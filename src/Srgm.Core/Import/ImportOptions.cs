using System.Globalization;
using System.Text;
using Srgm.Core.Data;

namespace Srgm.Core.Import;

/// <summary>What a column's values stand for.</summary>
internal enum DataForm
{
    FailureTimes,
    Gaps,
    Counts,
    CumulativeCounts,
    Dates,
}

/// <summary>One entry of -Where: a row passes when any of its values in the column matches.</summary>
/// <param name="Wanted">The values as the user gave them, for messages.</param>
internal sealed record Condition(string Column, string[] Wanted, Func<string, bool> Matches);

/// <summary>What the user has said about a source. Whatever is null is worked out from the source itself.</summary>
internal sealed record ImportOptions
{
    public DataForm? As { get; init; }

    public string? TimeColumn { get; init; }

    public string? CountColumn { get; init; }

    public Condition[] Where { get; init; } = [];

    public string? GroupBy { get; init; }

    public string[] Worksheets { get; init; } = [];

    public DateTime? Start { get; init; }

    public TimeArgument? End { get; init; }

    public TimeUnit? Unit { get; init; }

    public double? Scale { get; init; }

    public TimeArgument? Interval { get; init; }

    public CultureInfo? Culture { get; init; }

    public string? DateFormat { get; init; }

    public char? Delimiter { get; init; }

    public Encoding? Encoding { get; init; }

    public string? Name { get; init; }

    /// <summary>The source is piped objects, so messages speak of properties and items, not of columns and rows.</summary>
    public bool Piped { get; init; }

    public string ColumnNoun => Piped ? "property" : "column";

    public string TimeParameter => Piped ? "-TimeProperty" : "-TimeColumn";

    public string CountParameter => Piped ? "-CountProperty" : "-CountColumn";
}
