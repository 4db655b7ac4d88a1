using Srgm.Core.Data;

namespace Srgm.Core.Reporting;

/// <summary>How far a chart or report looks ahead without -Horizon.</summary>
internal static class DefaultHorizon
{
    /// <summary>
    /// A round length near a fifth of the history, the reach at which forecasts are tested. On a calendar it is at most about
    /// a quarter, which is as far as most plans go.
    /// </summary>
    public static double For(FailureHistory data)
    {
        double quarter = data.Clock.Start is null ? double.MaxValue : data.Clock.LengthOf(TimeSpan.FromDays(90))!.Value;
        return data.EndTime > 0 ? Readable.RoundDuration(Math.Min(quarter, data.EndTime / 5), data.Clock) : 1;
    }

    /// <summary>That of the median history, since rows add up only over one length; null if their units differ.</summary>
    public static double? SharedBy(FailureHistory[] sets) =>
        sets.All(data => data.Clock.Unit == sets[0].Clock.Unit)
            ? For(sets.OrderBy(data => data.EndTime).ElementAt((sets.Length - 1) / 2))
            : null;
}
