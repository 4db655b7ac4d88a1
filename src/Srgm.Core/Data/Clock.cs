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

    public double? TimeAt(DateTime date) => Start is { } start ? LengthOf(date - start) : null;

    public double? LengthOf(TimeSpan span) => Unit is { } unit ? (double)span.Ticks / unit.Ticks() : null;
}
