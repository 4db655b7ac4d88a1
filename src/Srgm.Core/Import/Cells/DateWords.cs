namespace Srgm.Core.Import.Cells;

/// <summary>Where in a written date some words stand, which decides what they can mean.</summary>
internal enum WordPlace
{
    Elsewhere,
    Month,
    BeforeTime,
    AfterTime,
}

/// <summary>What the words between two numbers of a date say. A date with any word that means nothing here is no date.</summary>
internal sealed record DateWords(string? Month = null, DayHalf Half = DayHalf.Unstated, bool Utc = false)
{
    private const int MostWords = 4;

    private static readonly string[] Fillers =
    [
        "t", "st", "nd", "rd", "th", "er", "of", "at", "on", "de", "del", "d", "a", "as", "las", "les", "um", "den",
        "am", "kl", "klo", "om", "u", "o", "r", "g", "h", "min", "s", "hs", "uhr", "ore", "alle", "ngay", "thg",
        "thang", "nam", "г", "года", "р", "в", "у", "ч", "年", "月", "日", "時", "时", "分", "秒", "년", "월", "일", "시", "분",
        "초",
    ];

    public static DateWords None { get; } = new();

    public static DateWords? Read(string text, WordPlace place)
    {
        // Points do not part words: "p.m." and the Thai months are each one.
        string[] written =
        [
            .. text.Split([' ', '\u00A0', '\u202F', ',', '/', '-', '\'', '\u2019', '(', ')'])
                .Where(word => CellText.Key(word).Length > 0),
        ];
        string[] words = Array.ConvertAll(written, CellText.Key);
        return words.Length > MostWords ? null
            : place == WordPlace.Month ? FindMonth(words)
            : ReadOthers(words, written, place);
    }

    private static DateWords? FindMonth(string[] words) =>
        FindMonth(words, name => CalendarLanguage.English.Month(name) > 0)
        ?? FindMonth(words, name => CalendarLanguage.All.Any(language => language.Month(name) > 0));

    // From the right, since a weekday comes first and "mar." is both Tuesday and March.
    private static DateWords? FindMonth(string[] words, Predicate<string> isMonth)
    {
        for (int first = words.Length - 1; first >= 0; first--)
        {
            for (int length = 1; first + length <= words.Length; length++)
            {
                string name = string.Join("", words, first, length);
                if (isMonth(name) && words.Take(first).Concat(words.Skip(first + length)).All(IsFillerOrWeekday))
                {
                    return new(name);
                }
            }
        }

        return null;
    }

    private static DateWords? ReadOthers(string[] words, string[] written, WordPlace place)
    {
        var meaning = None;
        for (int i = 0; i < words.Length; i++)
        {
            string word = words[i];
            if (place == WordPlace.AfterTime && word is "z" or "utc" or "gmt" or "ut")
            {
                meaning = meaning with { Utc = true };
            }
            else if (place == WordPlace.AfterTime && word is "a" or "p" or "am" or "pm")
            {
                meaning = meaning with { Half = word[0] == 'a' ? DayHalf.Morning : DayHalf.Afternoon };
                i += word.Length == 1 && i + 1 < words.Length && words[i + 1] == "m" ? 1 : 0;
            }
            else if (place != WordPlace.AfterTime && (word.IsIn(Fillers) || CalendarLanguage.English.IsWeekday(word)))
            {
                continue;
            }
            else if (place != WordPlace.Elsewhere && HalfOf(string.Concat(words.Skip(i))) is not DayHalf.Unstated and var half)
            {
                return meaning with { Half = half };
            }
            else if (!IsFillerOrWeekday(word) && !(place == WordPlace.AfterTime && IsZoneName(written[i])))
            {
                return null;
            }
        }

        return meaning;
    }

    private static DayHalf HalfOf(string word)
    {
        // Finnish "ip." is the afternoon and Inari Sami "ip." the morning: the languages with a two-letter code come first.
        var speakers = CalendarLanguage
            .All.Where(language => language.Half(word) != DayHalf.Unstated)
            .ToLookup(language => language.Name.Length == 2);
        DayHalf[] halves = [.. speakers[speakers[true].Any()].Select(language => language.Half(word)).Distinct()];
        return halves.Length == 1 ? halves[0] : DayHalf.Unstated;
    }

    private static bool IsFillerOrWeekday(string word) =>
        word.IsIn(Fillers)
        || CalendarLanguage.English.IsWeekday(word)
        || CalendarLanguage.All.Any(language => language.IsWeekday(word));

    // Such names are not unique (CST, IST), so they give no offset and the stamp is taken as written.
    private static bool IsZoneName(string word) =>
        word.Length is >= 2 and <= 5 && word.All(c => c is >= 'A' and <= 'Z') && word[word.Length - 1] is 'T' or 'K' or 'Z';
}
