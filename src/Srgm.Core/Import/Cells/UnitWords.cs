using Srgm.Core.Data;

namespace Srgm.Core.Import.Cells;

/// <summary>Units of time as headers and titles name them.</summary>
internal static class UnitWords
{
    /// <param name="word">As <see cref="CellText.Key"/> spells it.</param>
    public static TimeUnit? Parse(string word) =>
        word.IsIn(" ms msec millisecond milliseconds miliseconds ") ? TimeUnit.Milliseconds
        : word.IsIn(" s sec secs second seconds sekunden secondes segundos ") ? TimeUnit.Seconds
        : word.IsIn(" min mins minute minutes minuten minutos ") ? TimeUnit.Minutes
        : word.IsIn(" h hr hrs hour hours stunde stunden heure heures horas ") ? TimeUnit.Hours
        : word.IsIn(" d day days tag tage jour jours dia dias ") ? TimeUnit.Days
        : word.IsIn(" wk week weeks woche wochen kw semaine semaines semana semanas ") ? TimeUnit.Weeks
        : null;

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
                    && words[i - 1].IsIn(" in unit units cpu ")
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
