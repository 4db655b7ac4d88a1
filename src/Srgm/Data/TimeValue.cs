using System.ComponentModel;
using System.Globalization;
using System.Management.Automation;
using Srgm.Core.Data;

namespace Srgm;

/// <summary>An argument that is a number in the data's unit, a length such as 30d, a TimeSpan or a date.</summary>
[TypeConverter(typeof(Converter))]
public sealed class TimeValue
{
    public TimeValue(object value)
    {
        // PowerShell reads 30d, 30s and 1y as numbers of three types. One that is an argument by itself still has its text.
        object? plain = value.Unwrapped();
        string? typed = IsSuffixedType(plain) && value.ToString() is { } text && text.Any(char.IsLetter) ? text : null;
        Point = Parse(typed ?? plain);

        // In a list or a hashtable the letter is lost, and a duration of 30d must still not be 30 hours.
        Duration = (plain is decimal days ? ParseText(days.ToString(CultureInfo.InvariantCulture) + "d") : null) ?? Point;
    }

    /// <summary>What it means as a point in time, such as -End.</summary>
    internal TimeArgument Point { get; }

    /// <summary>What it means as a length of time, such as -Horizon.</summary>
    internal TimeArgument Duration { get; }

    public override string ToString() => Point.ToString();

    /// <summary>A length of time in the data's unit: finite and not negative.</summary>
    internal double ToDuration(FailureHistory data, string parameter) => Duration.ToDuration(data.Name, data.Clock, parameter);

    /// <summary>A duration or, for a date, the time until then from a start that is by default the end of observation.</summary>
    internal double ToHorizon(FailureHistory data, string parameter, double? from = null) =>
        Duration.ToHorizon(data.Name, data.Clock, from ?? data.EndTime, parameter);

    /// <summary>A point on the data's clock: finite and not before its start.</summary>
    internal double ToTime(FailureHistory data, string parameter) => Point.ToTime(data.Name, data.Clock, parameter);

    private static bool IsSuffixedType(object? value) => value is decimal or short or sbyte;

    private static TimeArgument Parse(object? value) =>
        value switch
        {
            TimeSpan span => new(span: span),
            DateTime date => new(date: date),
            DateTimeOffset stamp => new(date: stamp.UtcDateTime),
            string text when ParseText(text) is { } parsed => parsed,
            not (string or bool) when LanguagePrimitives.TryConvertTo(value, out double number) => new(number),
            _ => throw new ArgumentException(
                "Give a number, a length such as 365d, 2w, 12h or 90min, a TimeSpan, a DateTime, or a date like 2025-02-01."
            ),
        };

    private static TimeArgument? ParseText(string text)
    {
        var invariant = CultureInfo.InvariantCulture;
        if (double.TryParse(text, NumberStyles.Float, invariant, out double number))
        {
            return new(number);
        }

        if (
            TimeArgument.ParseLength(text) is { } length
            || (text.Contains(":") && TimeSpan.TryParseExact(text, "c", invariant, out length))
        )
        {
            return new(span: length);
        }

        // Only year-first text is a date: 01/02/2025 means two different days.
        bool yearFirst = text.Length >= 7 && text.Take(4).All(char.IsDigit);
        return yearFirst && DateTime.TryParse(text, invariant, DateTimeStyles.AdjustToUniversal, out var date)
            ? new(date: date)
            : null;
    }

    /// <summary>Left to itself, PowerShell would unwrap a number for the constructor, and so drop its text.</summary>
    internal sealed class Converter : PSTypeConverter
    {
        public override bool CanConvertFrom(object sourceValue, Type destinationType) => IsSuffixedType(sourceValue);

        public override object ConvertFrom(
            PSObject sourceValue,
            Type destinationType,
            IFormatProvider formatProvider,
            bool ignoreCase
        ) => new TimeValue(sourceValue);

        public override object ConvertFrom(
            object sourceValue,
            Type destinationType,
            IFormatProvider formatProvider,
            bool ignoreCase
        ) => new TimeValue(sourceValue);

        public override bool CanConvertTo(object sourceValue, Type destinationType) => false;

        public override object ConvertTo(
            object sourceValue,
            Type destinationType,
            IFormatProvider formatProvider,
            bool ignoreCase
        ) => throw new NotSupportedException();
    }
}
