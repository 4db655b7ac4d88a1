using System.Globalization;
using System.Management.Automation;
using Srgm.Core;
using Srgm.Core.Data;

namespace Srgm;

/// <summary>An argument that is a number in the data's unit, a TimeSpan or a date. PowerShell converts to it by the constructor.</summary>
public sealed class TimeValue
{
    public TimeValue(object value)
    {
        switch (value is PSObject wrapped ? wrapped.BaseObject : value)
        {
            case TimeSpan span:
                Span = span;
                break;
            case DateTime date:
                Date = date;
                break;
            case DateTimeOffset stamp:
                Date = stamp.UtcDateTime;
                break;
            case string text when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number):
                Number = number;
                break;
            case string text when text.Contains(":") && TimeSpan.TryParseExact(text, "c", CultureInfo.InvariantCulture, out var span):
                Span = span;
                break;
            // Only year-first text is a date: 01/02/2025 means two different days.
            case string { Length: >= 7 } text when text.Take(4).All(char.IsDigit)
                && DateTime.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal, out var date):
                Date = date;
                break;
            case var other when other is not (string or bool) && LanguagePrimitives.TryConvertTo(other, out double number):
                Number = number;
                break;
            default:
                throw new ArgumentException("Give a number, a TimeSpan, a DateTime, or a date written like 2025-02-01.");
        }
    }

    internal double? Number { get; }

    internal TimeSpan? Span { get; }

    internal DateTime? Date { get; }

    public override string ToString() =>
        Number is { } number ? Wording.Number(number) : Span?.ToString("c") ?? Date!.Value.ToString("s", CultureInfo.InvariantCulture);

    /// <summary>A length of time in the data's unit: finite and not negative.</summary>
    internal double ToDuration(FailureHistory data, string parameter) => Date is null
        ? ToTime(data, parameter)
        : throw new SrgmException("DateIsNotDuration", ErrorKind.InvalidArgument,
            $"{data.Name}: -{parameter} is a length of time, but {this} is a date. Pass a number or a TimeSpan.");

    /// <summary>A point on the data's clock: finite and not before its start.</summary>
    internal double ToTime(FailureHistory data, string parameter)
    {
        double time = Number
            ?? (Span is { } span ? data.Clock.LengthOf(span) : data.Clock.TimeAt(Date!.Value))
            ?? throw (Span is null
                ? new SrgmException("DataHasNoDates", ErrorKind.InvalidArgument,
                    $"{data.Name}: -{parameter} is a date, but the data has none. Pass a number, or import the data with -Start and -TimeUnit.")
                : new SrgmException("UnknownTimeUnit", ErrorKind.InvalidArgument,
                    $"{data.Name}: -{parameter} is a TimeSpan, but the data's unit is not known. Pass a number, or import the data with -TimeUnit."));
        return time >= 0 && !double.IsInfinity(time) ? time : throw new SrgmException("InvalidTime", ErrorKind.InvalidArgument,
            $"{data.Name}: -{parameter} {this} is negative, before the start of the data, or not finite. Pass a time of 0 or more.");
    }
}
