using System.Globalization;
using System.Runtime.CompilerServices;

namespace Srgm.Core.Import.Cells;

/// <summary>
/// Reads one cell as a date: a date cell, text in any spelling or in the user's -DateFormat, or a number that stands for a
/// date.
/// </summary>
internal sealed class DateReader(DateStyle style)
{
    private const int LongColumn = 1000;

    private static readonly DateTime UnixEpoch = new(1970, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    private DateScanner? scanner;
    private int scanned;

    public DateStyle Style => style;

    /// <summary>Null until the column has proved long, and with -DateFormat.</summary>
    public DayCache? DayCache { get; private set; }

    /// <summary>Whether a cell holds a number or a date, as a header's cells do not.</summary>
    public bool IsValue(object? cell) =>
        cell is double or DateTime or TimeSpan || NumberColumnReader.Accepts(cell) || IsDate(cell);

    /// <summary>"Mar 3" is only a label until -Start gives it a year.</summary>
    public bool IsDate(object? cell) =>
        cell is DateTime
        || (
            cell is string text
            && HasDigit(text)
            && Read(text) is { } date
            && (date is not { Day.Shape: DayShape.NoYear, TimeOfDay: null } || style.Start is not null)
        );

    /// <summary>Days since 1899-12-30, as spreadsheets count, for the years 1954 to 2118.</summary>
    public static bool IsSerial(double number) => number is >= 20_000 and < 80_000;

    /// <summary>
    /// A date from Unix time in seconds or a thousandth step of them, from yyyyMMdd[HHmmss], or from a spreadsheet's serial
    /// number.
    /// </summary>
    public static WrittenDate? FromNumber(double number)
    {
        if (IsSerial(number))
        {
            // A saved serial has few decimals, and 09:14:59.97 is the 09:15 that was typed.
            var date = new DateTime(1899, 12, 30).AddTicks((long)Math.Round(number * 86_400) * TimeSpan.TicksPerSecond);
            return WrittenDate.Of(date, null) with { IsSerial = true };
        }

        if (number is (>= 1.9e7 and < 2.2e7) or (>= 1.9e13 and < 2.2e13))
        {
            return Exact(Wording.Number(number, 15), number < 1e8 ? "yyyyMMdd" : "yyyyMMddHHmmss", CultureInfo.InvariantCulture);
        }

        for (double perSecond = 1; perSecond <= 1e9; perSecond *= 1000)
        {
            if (number / perSecond is >= 3e8 and < 4.2e9 and double seconds)
            {
                return WrittenDate.Of(UnixEpoch.AddTicks((long)Math.Round(seconds * 1000) * TimeSpan.TicksPerMillisecond), 0);
            }
        }

        return null;
    }

    [MethodImpl(HotPath.Optimized)]
    public WrittenDate? Read(object? cell) =>
        cell switch
        {
            string text => Read(text) ?? (style.Format is null ? FromNumber(NumberText.LikelyValue(text)) : null),
            DateTime { Kind: DateTimeKind.Local } date => WrittenDate.Of(date, TimeZoneInfo.Local.GetUtcOffset(date).Ticks),
            DateTime date => WrittenDate.Of(date, date.Kind == DateTimeKind.Utc ? 0 : null),
            double number => style.Format is null ? FromNumber(number) : Read(Wording.Exact(number)),
            _ => null,
        };

    [MethodImpl(HotPath.Optimized)]
    private WrittenDate? Read(string text)
    {
        if (style.Format is { } format)
        {
            return Exact(text, format, style.Culture ?? CultureInfo.InvariantCulture);
        }

        // Windows PowerShell's ConvertTo-Json writes /Date(milliseconds)/, sometimes with an offset that is only a remark.
        if (text[0] == '/' && text.StartsWith("/Date(", StringComparison.Ordinal))
        {
            return FromNumber(NumberText.LikelyValue(text.Substring(6).Split(')', '+', '-')[0]));
        }

        if (text.Length == 25 && text[14] == '.' && FromWmi(text) is { } stamp)
        {
            return stamp;
        }

        if (text.Length <= 8 && IsoWeek.Parse(text) is { } monday)
        {
            return WrittenDate.Of(monday, null);
        }

        // ISO 8601 without separators.
        if (text.Length >= 15 && text[8] == 'T' && text.Take(15).Count(char.IsDigit) == 14)
        {
            text = text.Insert(13, ":").Insert(11, ":").Insert(6, "-").Insert(4, "-");
        }

        scanner ??= new();
        return DayCache is null && ++scanned < LongColumn ? scanner.Scan(text) : (DayCache ??= new(scanner)).Read(text);
    }

    /// <summary>WMI writes 20250417152000.000000+060, with the offset in minutes.</summary>
    private static WrittenDate? FromWmi(string text) =>
        int.TryParse(text.Substring(21), NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int minutes)
        && Exact(text.Substring(0, 21), "yyyyMMddHHmmss.ffffff", CultureInfo.InvariantCulture) is { } date
            ? date with
            {
                Offset = minutes * TimeSpan.TicksPerMinute,
            }
            : null;

    private static WrittenDate? Exact(string text, string format, CultureInfo culture)
    {
        // Without NoCurrentDateDefault, a format that lacks the year would take this year.
        const DateTimeStyles Styles =
            DateTimeStyles.AllowWhiteSpaces | DateTimeStyles.AdjustToUniversal | DateTimeStyles.NoCurrentDateDefault;
        if (!DateTime.TryParseExact(text, format, culture, Styles, out var date))
        {
            return null;
        }

        var written = WrittenDate.Of(date, date.Kind == DateTimeKind.Utc ? 0 : null);
        bool yearless = format.Length > 1 && format.IndexOf('y') < 0 && format.IndexOf('M') >= 0 && format.IndexOf('d') >= 0;
        return yearless ? written with { Day = new(DayShape.NoYear, MissingYears.Placeholder, date.Month, date.Day) } : written;
    }

    private static bool HasDigit(string text) => Array.Exists(text.ToCharArray(0, Math.Min(text.Length, 40)), char.IsDigit);
}
