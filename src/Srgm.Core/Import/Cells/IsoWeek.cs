namespace Srgm.Core.Import.Cells;

/// <summary>Weeks as ISO 8601 numbers them. netstandard2.0 lacks the ISOWeek class.</summary>
internal static class IsoWeek
{
    /// <summary>Null if there is no such week.</summary>
    public static DateTime? Monday(double year, double week)
    {
        if (year is not (>= DayOrder.FirstYear and <= DayOrder.LastYear) || week is not (>= 1 and <= 53) || week % 1 > 0)
        {
            return null;
        }

        // The first week is the one with 4 January in it.
        var fourth = new DateTime((int)year, 1, 4);
        return fourth.AddDays(7 * (week - 1) - ((int)fourth.DayOfWeek + 6) % 7);
    }

    /// <summary>The Monday of 2025-W07.</summary>
    public static DateTime? Parse(string text) =>
        text.Length is 7 or 8 && text.IndexOf('W') is (4 or 5) and var mark && text[4] is 'W' or '-' or ' '
            ? Monday(NumberText.LikelyValue(text.Substring(0, 4)), NumberText.LikelyValue(text.Substring(mark + 1)))
            : null;
}
