using Srgm.Core.Data;

namespace Srgm.Core.Import.Cells;

/// <summary>Units of time as headers and titles name them.</summary>
internal static class UnitWords
{
    /// <param name="word">As <see cref="CellText.Key"/> spells it.</param>
    public static TimeUnit? Parse(string word) =>
        word switch
        {
            "ms" or "msec" or "millisecond" or "milliseconds" or "miliseconds" => TimeUnit.Milliseconds,
            "s" or "sec" or "secs" or "second" or "seconds" or "sekunden" or "secondes" or "segundos" => TimeUnit.Seconds,
            "min" or "mins" or "minute" or "minutes" or "minuten" or "minutos" => TimeUnit.Minutes,
            "h" or "hr" or "hrs" or "hour" or "hours" or "stunde" or "stunden" or "heure" or "heures" or "horas" =>
                TimeUnit.Hours,
            "d" or "day" or "days" or "tag" or "tage" or "jour" or "jours" or "dia" or "dias" => TimeUnit.Days,
            "wk" or "week" or "weeks" or "woche" or "wochen" or "kw" or "semaine" or "semaines" or "semana" or "semanas" =>
                TimeUnit.Weeks,
            _ => null,
        };

    /// <summary>Parts a cell such as "12 h" or "3.5days" into its number and its unit; null for any other text.</summary>
    public static (string Number, TimeUnit Unit)? AfterNumber(string text)
    {
        int end = text.Length;
        while (end > 0 && char.IsLetter(text[end - 1]))
        {
            end--;
        }

        if (end == 0 || end == text.Length || !char.IsDigit(text[0]) || Parse(CellText.Key(text.Substring(end))) is not { } unit)
        {
            return null;
        }

        string number = text.Substring(0, end).Trim();
        return NumberText.IsNumber(number) ? (number, unit) : null;
    }

    /// <summary>The unit of a line that is only a unit, or that says "in hours", "in CPU seconds" or "unit: days".</summary>
    public static TimeUnit? InProse(string line)
    {
        string[] words = Array.ConvertAll(
            line.Split([' ', '\t', ':', '=', '('], StringSplitOptions.RemoveEmptyEntries),
            CellText.Key
        );
        for (int i = 0; i < words.Length; i++)
        {
            bool announced =
                Array.TrueForAll(words, word => word == words[0])
                || (
                    i > 0
                    && words[i - 1] is "in" or "unit" or "units" or "cpu"
                    && (words[i].EndsWith("s", StringComparison.Ordinal) || words[i - 1] != "in")
                );
            if (announced && words[i].Length > 2 && Parse(words[i]) is { } unit)
            {
                return unit;
            }
        }

        return null;
    }
}
