namespace Srgm.Core.Data;

/// <summary>The units that a time can be measured in. Saved data stores these by name.</summary>
internal enum TimeUnit
{
    Milliseconds,
    Seconds,
    Minutes,
    Hours,
    Days,
    Weeks,
}

internal static class TimeUnitLength
{
    public static long Ticks(this TimeUnit unit) =>
        unit switch
        {
            TimeUnit.Milliseconds => TimeSpan.TicksPerMillisecond,
            TimeUnit.Seconds => TimeSpan.TicksPerSecond,
            TimeUnit.Minutes => TimeSpan.TicksPerMinute,
            TimeUnit.Hours => TimeSpan.TicksPerHour,
            TimeUnit.Days => TimeSpan.TicksPerDay,
            _ => 7 * TimeSpan.TicksPerDay,
        };
}
