using System.Globalization;
using System.Text;

namespace Srgm.Core.Import.Cells;

/// <summary>Reads a written number under both conventions, since one cell seldom shows which its column follows.</summary>
internal static class NumberText
{
    private const int MaxLength = 64;

    public static bool IsNumber(object? cell) => cell is double || (cell is string text && TryParse(text, out _, out _));

    /// <summary>The likelier value of a cell, for a first look at a column; NaN when it is no number.</summary>
    public static double LikelyValue(object? cell) =>
        cell switch
        {
            double number => number,
            string text when TryParse(text, out double point, out double comma) => double.IsNaN(point) ? comma : point,
            _ => double.NaN,
        };

    /// <param name="point">The value if the decimal mark is a point; NaN if it cannot be.</param>
    /// <param name="comma">The value if the decimal mark is a comma; NaN if it cannot be.</param>
    public static bool TryParse(string text, out double point, out double comma)
    {
        point = comma = double.NaN;
        if (text.Length is 0 or > MaxLength || text[0] is >= 'A' and <= 'z')
        {
            return false;
        }

        // Most cells are whole numbers, which read the same under both conventions.
        if (text[0] is >= '0' and <= '9' && Whole(text) is >= 0 and double whole)
        {
            point = comma = whole;
            return true;
        }

        text = CellText.Normalized(text);
        bool bracketed = text[0] == '(' && text[text.Length - 1] == ')';
        bool negative = bracketed || text[0] is '-' or '\u2212';
        string digits =
            bracketed ? text.Substring(1, text.Length - 2)
            : negative || text[0] == '+' ? text.Substring(1)
            : text;
        point = Parse(digits, '.', ',');
        comma = digits.IndexOf('.') < 0 && digits.IndexOf(',') < 0 ? point : Parse(digits, ',', '.');
        if (negative)
        {
            point = -point;
            comma = -comma;
        }

        return !double.IsNaN(point) || !double.IsNaN(comma);
    }

    /// <summary>A length of time written as hours:minutes[:seconds], where the hours may pass 24 or follow "days.".</summary>
    public static TimeSpan? Duration(string text)
    {
        string[] parts = text.Length <= MaxLength ? text.Split(':') : [];
        if (parts.Length is not (2 or 3))
        {
            return null;
        }

        string[] lead = parts[0].Split('.');
        double hours = lead.Length > 2 ? double.NaN : Whole(lead[lead.Length - 1]) + (lead.Length == 2 ? 24 * Whole(lead[0]) : 0);
        double minutes = Whole(parts[1]),
            seconds = parts.Length == 3 ? Parse(parts[2].Replace(',', '.'), '.', ',') : 0;
        return hours < 1e7 && minutes < 60 && seconds < 60
            ? new TimeSpan((long)Math.Round(((hours * 60 + minutes) * 60 + seconds) * TimeSpan.TicksPerSecond))
            : null;
    }

    private static double Whole(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int value) ? value : double.NaN;

    // double.TryParse lets group marks stand anywhere, and so would read 2,5 as 25.
    private static double Parse(string text, char decimalMark, char groupMark)
    {
        var plain = new StringBuilder(text.Length);
        int position = 0,
            run = 0;
        bool grouped = false;
        for (; position < text.Length; position++)
        {
            char c = text[position];
            if (c is >= '0' and <= '9')
            {
                plain.Append(c);
                run++;
            }
            else if (c != groupMark && c is not (' ' or '\'' or '\u2019'))
            {
                break;
            }
            else if (grouped ? run != 3 : run is 0 or > 3 || text[0] == '0')
            {
                return double.NaN;
            }
            else
            {
                grouped = true;
                run = 0;
            }
        }

        string rest = text.Substring(position);
        return
            (!grouped || run == 3)
            && rest.IndexOf(groupMark) < 0
            && double.TryParse(
                plain.Append(rest.Replace(decimalMark, '.')).ToString(),
                NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent,
                CultureInfo.InvariantCulture,
                out double value
            )
            && !double.IsInfinity(value)
            ? value
            : double.NaN;
    }
}
