using System.Globalization;

namespace Srgm.Core.Import.Cells;

internal static class MonthNames
{
    /// <summary>The number of each of a column's month names. The language matters: "lip" is July in Polish and June in Croatian.</summary>
    public static Dictionary<string, int> Resolve(string[] names, string column, CultureInfo? culture, ImportLog log)
    {
        bool KnowsAll(CalendarLanguage language) => names.All(name => language.Month(name) > 0);

        CalendarLanguage[] speakers = culture is not null && new CalendarLanguage(culture) is var stated && KnowsAll(stated) ? [stated]
            : KnowsAll(CalendarLanguage.English) ? [CalendarLanguage.English]
            : CalendarLanguage.All.Any(KnowsAll) ? [.. CalendarLanguage.All.Where(KnowsAll)]
            : CalendarLanguage.All;
        return names.ToDictionary(name => name, name =>
        {
            CalendarLanguage[] views = [.. speakers.Where(language => language.Month(name) > 0)
                .GroupBy(language => language.Month(name)).Select(same => same.First())];
            var readings = views.Select(view =>
                $"{CultureInfo.InvariantCulture.DateTimeFormat.GetMonthName(view.Month(name))} (-Culture {view.Name})");
            return views.Length == 1 ? views[0].Month(name) : throw log.Refusal("AmbiguousDates",
                $"the month {CellText.Quote(name)} in {CellText.Quote(column)} may be {Wording.List(readings, "or")}. "
                + "Pass the -Culture that wrote the file.");
        });
    }
}
