using System.Globalization;

namespace Srgm.Core.Data;

/// <summary>A time as a user gave it: exactly one of a number in the data's unit, a length of time and a date.</summary>
internal sealed class TimeArgument(double? number = null, TimeSpan? span = null, DateTime? date = null)
{
    public double? Number => number;

    public TimeSpan? Span => span;

    public DateTime? Date => date;

    public override string ToString() =>
        Number is { } value
            ? Wording.Number(value)
            : Span?.ToString("c") ?? Date!.Value.ToString("s", CultureInfo.InvariantCulture);

    /// <summary>A length of time in the clock's unit: finite and not negative.</summary>
    public double ToDuration(string name, Clock clock, string parameter) =>
        Date is null
            ? ToTime(name, clock, parameter)
            : throw new SrgmException(
                "DateIsNotDuration",
                ErrorKind.InvalidArgument,
                $"{name}: -{parameter} is a length of time, but {this} is a date. Pass a number or a TimeSpan."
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
                        $"{name}: -{parameter} is a TimeSpan, but the data's unit is not known. "
                            + "Pass a number, or import the data with -TimeUnit."
                    )
            );
        return time >= 0 && !double.IsInfinity(time)
            ? time
            : throw new SrgmException(
                "InvalidTime",
                ErrorKind.InvalidArgument,
                $"{name}: -{parameter} {this} is negative, before the start of the data, or not finite. Pass a time of 0 or more."
            );
    }
}
