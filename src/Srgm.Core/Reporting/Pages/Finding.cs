namespace Srgm.Core.Reporting;

internal enum Tone
{
    Neutral,
    Good,
    Doubtful,
    Bad,
    Unknown,
}

/// <summary>The answer to one of a report's questions.</summary>
/// <param name="Answer">A few words that can stand alone in a table.</param>
/// <param name="Qualifier">What must go with the answer wherever it goes, such as its interval.</param>
internal sealed record Finding(string Question, string Answer, string? Qualifier, string Detail, Tone Tone = Tone.Neutral)
{
    /// <summary>For a verdict, the target in words.</summary>
    public string? Target { get; init; }

    /// <summary>For a table, in place of the qualifier: a few words.</summary>
    public string? Brief { get; init; }

    /// <summary>For a target that is not met yet, when it is likely to be, and the range of that time.</summary>
    public Cell? When { get; init; }
}
