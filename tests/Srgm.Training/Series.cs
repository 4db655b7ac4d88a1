namespace Srgm.Training;

/// <summary>How much of its tracker a forecast is shown.</summary>
internal enum View
{
    /// <summary>The dates of the series' reports, and nothing else.</summary>
    Dates,

    /// <summary>The series' own rows, with every column.</summary>
    Alone,

    /// <summary>A release with the tracker's other versions, as -VersionColumn gives it.</summary>
    OtherVersions,
}

/// <summary>A whole tracker, or one version or other part of it, as daily counts.</summary>
internal sealed record Series(string Project, FailureHistory Data)
{
    public bool IsRelease => Data.Versions is not null;

    public int End => (int)Data.EndTime;

    /// <summary>The day of the report with this number, or the end if there are fewer.</summary>
    public int DayOf(int report) => report > Data.FailureCount ? End : (int)Data.First(report).EndTime - 1;

    public int Between(int from, int to) => Data.IntervalCounts.Take(from..to).Sum();

    /// <summary>What was known when a day began.</summary>
    public FailureHistory Before(int cut, View view)
    {
        var known = Data.Until(cut);
        return view switch
        {
            View.Dates => known with { Versions = null, SharedVersions = null },
            View.Alone when IsRelease => known with { Versions = null, SharedVersions = [new(Data.Name, double.PositiveInfinity)] },
            _ => known,
        };
    }
}
