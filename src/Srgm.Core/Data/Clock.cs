namespace Srgm.Core.Data;

/// <summary>What a time of 1 means, and the date of time 0, as far as they are known. A start date needs a unit.</summary>
internal sealed record Clock(TimeUnit? Unit, DateTime? Start)
{
    public static Clock Unknown { get; } = new(null, null);

    /// <summary>The date at a time; null when the data has no dates or the time lies beyond the calendar.</summary>
    public DateTime? DateAt(double time)
    {
        if (Start is not { } start || Unit is not { } unit)
        {
            return null;
        }

        // Whole milliseconds, so that a date turned into a time and back is the same date.
        double ticks = Math.Round(time * unit.Ticks() / TimeSpan.TicksPerMillisecond) * TimeSpan.TicksPerMillisecond;
        return ticks >= -start.Ticks && ticks < DateTime.MaxValue.Ticks - start.Ticks ? start.AddTicks((long)ticks) : null;
    }

    public double? TimeAt(DateTime date) => Start is { } start ? LengthOf(Align(date, start.Kind) - start) : null;

    /// <summary>
    /// A date on the clock of data that is in UTC, or else as it was written. Only a local date, such as Get-Date gives,
    /// is converted, and only to UTC; any other is taken as it reads.
    /// </summary>
    public static DateTime Align(DateTime date, DateTimeKind clock) =>
        clock == DateTimeKind.Utc && date.Kind == DateTimeKind.Local ? date.ToUniversalTime() : DateTime.SpecifyKind(date, clock);

    public double? LengthOf(TimeSpan span) => Unit is { } unit ? (double)span.Ticks / unit.Ticks() : null;
}
