using System.Globalization;

namespace Srgm.Core.Import.Cells;

/// <summary>
/// One language's words for months, weekdays and the halves of the day, as <see cref="CellText.Key"/> spells them.
/// </summary>
internal sealed class CalendarLanguage
{
    private const int ShortestPrefix = 3;

    private static readonly Lazy<CalendarLanguage[]> Known = new(Gather);

    private readonly string[][] months;
    private readonly string[] weekdays;
    private readonly string am,
        pm;

    public CalendarLanguage(CultureInfo culture)
    {
        var format = (DateTimeFormatInfo)culture.DateTimeFormat.Clone();
        if (
            format.Calendar is not GregorianCalendar
            && culture.OptionalCalendars.OfType<GregorianCalendar>().FirstOrDefault() is { } gregorian
        )
        {
            format.Calendar = gregorian;
        }

        Name = culture.Name;
        months =
        [
            Keys(format.AbbreviatedMonthNames),
            Keys(format.AbbreviatedMonthGenitiveNames),
            Keys(format.MonthNames),
            Keys(format.MonthGenitiveNames),
        ];
        weekdays = [.. Keys(format.DayNames), .. Keys(format.AbbreviatedDayNames)];
        (am, pm) = (CellText.Key(format.AMDesignator), CellText.Key(format.PMDesignator));
    }

    private CalendarLanguage(string name, string monthWords, string am = "", string pm = "") =>
        (Name, months, weekdays, this.am, this.pm) = (name, [monthWords.Split(' ')], [], am, pm);

    public static CalendarLanguage English { get; } = new(CultureInfo.InvariantCulture);

    /// <summary>Every language that .NET knows. Gathering them takes a moment, so English is always tried first.</summary>
    public static CalendarLanguage[] All => Known.Value;

    public string Name { get; }

    /// <summary>1 to 12, or 0. Programs shorten names differently, so the start of just one month's name will do.</summary>
    public int Month(string word)
    {
        int byPrefix = 0;
        foreach (string[] names in months)
        {
            for (int month = 1; month <= 12; month++)
            {
                if (names[month - 1] == word)
                {
                    return month;
                }

                if (word.Length >= ShortestPrefix && names[month - 1].StartsWith(word, StringComparison.Ordinal))
                {
                    byPrefix = byPrefix == 0 || byPrefix == month ? month : -1;
                }
            }
        }

        return Math.Max(byPrefix, 0);
    }

    public bool IsWeekday(string word) =>
        Array.Exists(weekdays, day =>
            day == word || (word.Length >= ShortestPrefix && day.StartsWith(word, StringComparison.Ordinal))
        );

    public DayHalf Half(string word) =>
        word == am ? DayHalf.Morning
        : word == pm ? DayHalf.Afternoon
        : DayHalf.Unstated;

    private static string[] Keys(string[] names) => Array.ConvertAll(names, CellText.Key);

    private static CalendarLanguage[] Gather() =>
        [
            .. CultureInfo.GetCultures(CultureTypes.NeutralCultures).Select(culture => new CalendarLanguage(culture)),
            // Spellings of Java, older Windows and some regions, which the neutral cultures lack.
            new("de-DE", "jan feb mrz apr mai jun jul aug sep okt nov dez", "vorm", "nachm"),
            new("de-AT", "janner feber marz april mai juni juli august september oktober november dezember"),
            new("cs-CZ", "i ii iii iv v vi vii viii ix x xi xii"),
        ];
}

internal enum DayHalf
{
    Unstated,
    Morning,
    Afternoon,
}
