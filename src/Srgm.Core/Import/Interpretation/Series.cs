using Srgm.Core.Data;

namespace Srgm.Core.Import.Interpretation;

/// <summary>One group's failures in the source's own unit, before the user's unit, end and interval apply.</summary>
internal sealed class Series(string? label, double[] exactTimes, double[] intervalEnds, int[] counts)
{
    public string? Label => label;

    public double[] ExactTimes => exactTimes;

    public double[] IntervalEnds => intervalEnds;

    public int[] Counts => counts;

    /// <summary>When observation stopped, if that is after the last of the times.</summary>
    public double End { get; set; }

    public bool EndAssumed { get; set; }

    public double Last =>
        Math.Max(
            End,
            Math.Max(
                exactTimes.Length == 0 ? 0 : exactTimes[exactTimes.Length - 1],
                intervalEnds.Length == 0 ? 0 : intervalEnds[intervalEnds.Length - 1]
            )
        );
}

/// <summary>All that one table holds.</summary>
/// <param name="sentence">Which columns were used as what.</param>
internal sealed class Reading(IEnumerable<Series> series, Clock clock, string sentence)
{
    public IEnumerable<Series> Series => series;

    public Clock Clock => clock;

    public string Sentence => sentence;

    /// <summary>Dated rows have met -Start and -End already, because those decide how many quiet days there are.</summary>
    public bool IsBounded { get; init; }
}
