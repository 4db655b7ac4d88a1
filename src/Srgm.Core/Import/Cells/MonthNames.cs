using System.Globalization;

namespace Srgm.Core.Import.Cells;

/// <summary>Settles which language a column's names of months are in.</summary>
internal static class MonthNames
{
    // Trackers and Windows come in these. Without the preference, a Portuguese "out" would be in doubt for Morisyen's sake.
    private static readonly string[] Widespread =
    [
        "ar", "bg", "ca", "cs", "da", "de", "el", "es", "et", "fa", "fi", "fr", "he", "hi", "hr", "hu", "id", "is",
        "it", "ja", "ko", "lt", "lv", "ms", "nb", "nl", "no", "pl", "pt", "ro", "ru", "sk", "sl", "sr", "sv", "th",
        "tr", "uk", "vi", "zh",
    ];

    /// <summary>
    /// The number of each of a column's month names. The language matters: "lip" is July in Polish and June in Croatian.
    /// </summary>
    public static Dictionary<string, int> Resolve(string[] names, string column, CultureInfo? culture, Place place)
    {
        var languages = LanguagesOf(names, culture);
        Dictionary<string, int> months = [];
        foreach (string name in names)
        {
            var readings = Likeliest(Array.FindAll(languages, language => language.Month(name) > 0), column)
                .ToLookup(language => language.Month(name));
            if (readings.Count != 1)
            {
                var choices = readings.Select(same =>
                    $"{CultureInfo.InvariantCulture.DateTimeFormat.GetMonthName(same.Key)} (-Culture {same.First().Name})"
                );
                throw place.Refusal(
                    "AmbiguousDates",
                    $"the month {CellText.Quote(name)} in {CellText.Quote(column)} may be {Wording.List(choices, "or")}. "
                        + "Pass the -Culture that wrote the file."
                );
            }

            months[name] = readings.First().Key;
        }

        return months;
    }

    /// <summary>The user's language if it has all the names, or else English, or else any that has them, or else all.</summary>
    private static CalendarLanguage[] LanguagesOf(string[] names, CultureInfo? culture)
    {
        bool KnowsAll(CalendarLanguage language) => names.All(name => language.Month(name) > 0);
        CalendarLanguage[] preferred = culture is null ? [CalendarLanguage.English] : [new(culture), CalendarLanguage.English];
        if (Array.Find(preferred, KnowsAll) is { } first)
        {
            return [first];
        }

        return Array.FindAll(CalendarLanguage.All, KnowsAll) is { Length: > 0 } fitting ? fitting : CalendarLanguage.All;
    }

    private static CalendarLanguage[] Likeliest(CalendarLanguage[] languages, string column)
    {
        CalendarLanguage[]? Among(string[] codes) =>
            Array.FindAll(languages, language => language.Name.Split('-')[0].IsIn(codes)) is { Length: > 0 } found ? found : null;

        // Polish and Czech share names with Croatian that mean other months, but their word for "created" is their own.
        string header = CellText.Key(column);
        string[] ofHeader =
            header.Contains("utworz") ? ["pl"]
            : header.Contains("vytvor") ? ["cs"]
            : [];
        return Among(ofHeader) ?? Among(Widespread) ?? languages;
    }
}
