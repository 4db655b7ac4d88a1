using System.Runtime.CompilerServices;

namespace Srgm.Core.Import.Cells;

/// <summary>A stamp whose day has been met before.</summary>
internal readonly record struct CachedStamp(CachedDay Day, long Time, bool HasTime, bool IsUtc);

/// <summary>The text before a time of day, or a whole date without one, and what it was found to mean.</summary>
internal sealed class CachedDay(string text, WrittenDay written)
{
    public string Text => text;

    public WrittenDay Written => written;

    /// <summary>Its place in the column's <see cref="DayOrder"/>, once a row of that day is known to be kept.</summary>
    public int Index { get; set; } = -1;
}

/// <summary>
/// A short cut for long columns, which have far fewer days than rows. Once the scanner has read the text before a time of day,
/// a stamp that starts the same way needs only its time read.
/// </summary>
internal sealed class DayCache(DateScanner scanner)
{
    public const int MaxLength = 60;

    private readonly CachedDay?[] slots = new CachedDay?[1 << 13];
    private readonly char[] copy = new char[MaxLength];

    // Of the stamp that was last looked for. The length is 0 if it has no form that can be remembered.
    private int slot,
        dayLength;

    [MethodImpl(HotPath.Optimized)]
    public WrittenDate? Read(string text)
    {
        if (text.Length > MaxLength)
        {
            return scanner.Scan(text);
        }

        text.CopyTo(0, copy, 0, text.Length);
        bool known = TryFind(copy, text.Length, out var stamp);
        long? time = stamp.HasTime ? stamp.Time : null,
            offset = stamp.IsUtc ? 0 : null;
        if (known)
        {
            return new(stamp.Day.Written, time, offset);
        }

        var date = scanner.Scan(text);
        if (dayLength > 0 && date is { WholeMonth: false } read && read.TimeOfDay == time && read.Offset == offset)
        {
            slots[slots[slot] is null ? slot : slot ^ 1] = new(text.Substring(0, dayLength), read.Day);
        }

        return date;
    }

    /// <summary>Takes characters, so that a file's reader need not make a string of each stamp.</summary>
    [MethodImpl(HotPath.Optimized)]
    public bool TryFind(char[] text, int length, out CachedStamp stamp)
    {
        int end = DayEnd(text, length);
        long time = 0;
        bool utc = false;
        if (end == 0 || (end < length && !TryReadTime(text, end, length, out time, out utc)))
        {
            (dayLength, stamp) = (0, default);
            return false;
        }

        uint hash = 2166136261;
        for (int i = 0; i < end; i++)
        {
            hash = (hash ^ text[i]) * 16777619;
        }

        // Two places for each day keep those that collide from driving each other out.
        (slot, dayLength) = ((int)(hash * 2654435761 >> 19), end);
        var day = Find(slot, text, end) ?? Find(slot ^ 1, text, end);
        stamp = new(day!, time, HasTime: end < length, utc);
        return day is not null;
    }

    /// <summary>
    /// Where the hour begins, if a digit and then a space or a T stand before it, or the end of a text that has no colon and
    /// ends in a digit; otherwise 0.
    /// </summary>
    [MethodImpl(HotPath.Inlined)]
    private static int DayEnd(char[] text, int length)
    {
        int colon = 0;
        while (colon < length && text[colon] != ':')
        {
            colon++;
        }

        if (colon < 6 || !IsDigit(text[colon - 1]))
        {
            return 0;
        }

        int hour = colon - (IsDigit(text[colon - 2]) ? 2 : 1);
        return colon == length ? length
            : text[hour - 1] is ' ' or 'T' && IsDigit(text[hour - 2]) ? hour
            : 0;
    }

    /// <summary>Reads h:mm, any seconds and thousandths, and then AM, PM, Z or nothing.</summary>
    [MethodImpl(HotPath.Inlined)]
    private static bool TryReadTime(char[] text, int at, int length, out long time, out bool utc)
    {
        int hours = text[at + 1] == ':' ? text[at++] - '0' : TwoDigits(text, ref at, length);
        at++;
        int minutes = TwoDigits(text, ref at, length),
            seconds = 0,
            thousandths = 0;
        if (at < length && text[at] == ':')
        {
            at++;
            seconds = TwoDigits(text, ref at, length);
            if (at + 3 < length && text[at] is '.' or ',' && IsDigit(text[at + 1]))
            {
                at += 2;
                thousandths = 100 * (text[at - 1] - '0') + TwoDigits(text, ref at, length);
            }
        }

        utc = at + 1 == length && text[at] == 'Z';
        bool halved = at + 3 == length && text[at] == ' ' && text[at + 1] is 'A' or 'P' && text[at + 2] == 'M' && hours <= 12;
        hours = halved ? hours % 12 + (text[at + 1] == 'P' ? 12 : 0) : hours;
        time = (((hours * 60L + minutes) * 60 + seconds) * 1000 + thousandths) * TimeSpan.TicksPerMillisecond;
        return (at == length || utc || halved) && hours < 24 && minutes < 60 && seconds < 60 && thousandths < 1000;
    }

    /// <summary>1000, which is no part of any time, where there are not two.</summary>
    [MethodImpl(HotPath.Inlined)]
    private static int TwoDigits(char[] text, ref int at, int length)
    {
        at += 2;
        return at <= length && IsDigit(text[at - 2]) && IsDigit(text[at - 1])
            ? 10 * (text[at - 2] - '0') + text[at - 1] - '0'
            : 1000;
    }

    [MethodImpl(HotPath.Inlined)]
    private static bool IsDigit(char c) => (uint)(c - '0') <= 9;

    [MethodImpl(HotPath.Inlined)]
    private CachedDay? Find(int place, char[] text, int length)
    {
        var day = slots[place];
        string known = day?.Text ?? "";
        int same = 0;
        while (same < known.Length && known[same] == text[same])
        {
            same++;
        }

        return same == length && same == known.Length ? day : null;
    }
}
