namespace Srgm.Core.Import.Interpretation;

/// <summary>Which columns play which part. It has a time or a count, or both.</summary>
internal sealed class Plan
{
    /// <summary>Dates, failure times, gaps, or the ends or lengths of intervals.</summary>
    public Column? Time { get; init; }

    public bool Dated { get; init; }

    /// <summary>The time of day, where it has a column of its own.</summary>
    public Column? TimeOfDay { get; init; }

    public Column? Count { get; init; }

    /// <summary>The lengths of the intervals that <see cref="Time"/> numbers.</summary>
    public Column? Length { get; init; }

    /// <summary>1 where a failure ends the row's time, as in Rsrat, or the reverse for a column such as Censored.</summary>
    public Column? Indicator { get; init; }

    /// <summary>The same failures again, as gaps beside times or as running totals beside counts.</summary>
    public Column? Twin { get; init; }
}
