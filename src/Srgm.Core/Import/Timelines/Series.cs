using Srgm.Core.Data;
using Srgm.Core.Import.Records;

namespace Srgm.Core.Import.Timelines;

/// <summary>One group's failures in the source's own unit, before the user's unit, end and interval apply.</summary>
internal sealed record Series
{
    /// <summary>Groups times intervals: the product can exhaust the memory where neither factor is near its own limit.</summary>
    private const double MaxCells = 50_000_000;

    public RowGroup Group { get; init; } = new([], null);

    public double[] ExactTimes { get; init; } = [];

    public double[] IntervalEnds { get; init; } = [];

    public int[] Counts { get; init; } = [];

    /// <summary>When observation stopped, if that is after the last of the times.</summary>
    public double End { get; init; }

    public bool EndAssumed { get; init; }

    /// <summary>The date of time 0, for a version, which has one of its own.</summary>
    public DateTime? Start { get; init; }

    public Tickets? Tickets { get; init; }

    public VersionContext? Versions { get; init; }

    public SharedVersion[]? SharedVersions { get; init; }

    public EffortAmounts? Effort { get; init; }

    public double Last => Math.Max(End, Math.Max(LastOf(ExactTimes), LastOf(IntervalEnds)));

    public static void CheckSize(Place place, int groups, double intervals)
    {
        if (groups > 1 && groups * intervals > MaxCells)
        {
            throw place.Refusal(
                "TooManyIntervals",
                $"{Wording.Count(groups, "group")} of {Wording.Number(Math.Ceiling(intervals), 10)} "
                    + "intervals are more than 50 million "
                    + "in all, which is the limit. Make fewer groups, or pass a nearer -Start or -End or a longer -Interval.",
                ErrorKind.LimitExceeded
            );
        }
    }

    private static double LastOf(double[] times) => times.Length == 0 ? 0 : times[times.Length - 1];
}
