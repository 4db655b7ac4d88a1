using System.Globalization;
using System.Text.RegularExpressions;

namespace Srgm.Core.Data;

/// <summary>A time as a user gave it: exactly one of a number in the data's unit, a length of time and a date.</summary>
internal sealed class TimeArgument(double? number = null, TimeSpan? span = null, DateTime? date = null)
{
    // A lone m is missing because it may mean minutes or months, and months and years because they have no one length.
    private static readonly (TimeUnit Unit, string[] Names)[] Suffixes =
    [
        (TimeUnit.Milliseconds, ["ms", "millisecond", "milliseconds"]),
        (TimeUnit.Seconds, ["s", "sec", "second", "seconds"]),
        (TimeUnit.Minutes, ["min", "minute", "minutes"]),
        (TimeUnit.Hours, ["h", "hour", "hours"]),
        (TimeUnit.Days, ["d", "day", "days"]),
        (TimeUnit.Weeks, ["w", "week", "weeks"]),
    ];

    public double? Number => number;

    public TimeSpan? Span => span;

    public DateTime? Date => date;

    /// <summary>The length that text such as 30d, 12h or "2 weeks" stands for; null for any other text.</summary>
    public static TimeSpan? ParseLength(string text)
    {
        var match = Regex.Match(text.Trim().ToLowerInvariant(), @"^([-+]?[0-9]*\.?[0-9]+) *([a-z]+)$");
        var (unit, names) = Array.Find(Suffixes, suffix => suffix.Names.Contains(match.Groups[2].Value));
        if (names is null)
        {
            return null;
        }

        double ticks = Math.Round(double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture) * unit.Ticks());
        return Math.Abs(ticks) < long.MaxValue ? new TimeSpan((long)ticks) : null;
    }

    public override string ToString() =>
        Number is { } value
            ? Wording.Number(value)
            : Span?.ToString("c")
                ?? Date!.Value.ToString(Date.Value == Date.Value.Date ? "yyyy-MM-dd" : "s", CultureInfo.InvariantCulture);

    /// <summary>A length of time in the clock's unit: finite and not negative.</summary>
    public double ToDuration(string name, Clock clock, string parameter) =>
        Date is null
            ? ToTime(name, clock, parameter)
            : throw new SrgmException(
                "DateIsNotDuration",
                ErrorKind.InvalidArgument,
                $"{name}: -{parameter} is a length of time, but {this} is a date. Pass a number or a length such as 30d."
            );

    /// <summary>The length of a stretch from <paramref name="from"/>: a duration, or the time left until a date.</summary>
    public double ToHorizon(string name, Clock clock, double from, string parameter) =>
        Date is not { } until || clock.TimeAt(until) is not { } time ? ToTime(name, clock, parameter)
        : time > from ? time - from
        : throw new SrgmException(
            "HorizonInPast",
            ErrorKind.InvalidArgument,
            $"{name}: -{parameter} {this} is not after {clock.Describe(from)}, where the forecast starts. Pass a later date."
        );

    /// <summary>A point on the clock: finite and not before its start.</summary>
    public double ToTime(string name, Clock clock, string parameter)
    {
        double time = Number
            ?? (Span is { } length ? clock.LengthOf(length) : clock.TimeAt(Date!.Value))
            ?? throw (
                Span is null
                    ? new SrgmException(
                        "DataHasNoDates",
                        ErrorKind.InvalidArgument,
                        $"{name}: -{parameter} is a date, but the data has none. "
                            + "Pass a number, or import the data with -Start and -TimeUnit."
                    )
                    : new SrgmException(
                        "UnknownTimeUnit",
                        ErrorKind.InvalidArgument,
                        $"{name}: -{parameter} has a unit of time, but the data's unit is not known. "
                            + "Pass a number, or import the data with -TimeUnit."
                    )
            );
        return time is >= 0 and <= FailureHistory.MaxTime
            ? time
            : throw new SrgmException(
                "InvalidTime",
                ErrorKind.InvalidArgument,
                $"{name}: -{parameter} {this} is negative, before the start of the data, or too large. "
                    + "Pass a time from 0 to 1e150."
            );
    }
}
