using System.Text.RegularExpressions;

namespace Srgm.Core.Import.Tables.Logs;

internal enum StampPlace
{
    /// <summary>The stamp opens its line, so one further on is only part of a message.</summary>
    Leading,
    Anywhere,

    /// <summary>A date without a time of day opens the line.</summary>
    LeadingDate,
}

/// <summary>Finds the stamp in a line of a log. What it means is left to the date reader, as for any other cell.</summary>
internal sealed class LogStamps(StampPlace place, bool compiled = false)
{
    private const string Month = @"\p{L}{3,9}\.?",
        NumericDate = @"\d{1,4}[-/.]\d\d?[-/.]\d{1,4}",
        Clock = @"\d\d?:\d\d(?::\d\d(?:[.,:]\d{1,9})?)?(?: ?[AaPp][Mm]\b)?",
        Zone = @"(?: ?(?:Z|UTC|GMT)\b)?(?: ?[+-](?:0\d|1[0-4]):?(?:00|30|45)\b|(?<! )[+-](?:0\d|1[0-4])\b(?![-:]))?",
        Weekday = "(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]*,? )?",
        English = "(?i:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*";

    /// <summary>The likeliest first. One that the date reader cannot take as it stands names its parts.</summary>
    private static readonly string[] Patterns =
    [
        // 2025-03-17 09:12:00,123: ISO 8601, log4j, Python, Serilog, nginx, Go; and 17.03.2025 or 3/17/25 before the time.
        NumericDate + @"(?:T|,? {1,2}|[-_])" + Clock + Zone,
        // 17/Mar/2025:09:12:00 +0100 of web servers, 17-Mar-2025 of Tomcat, 17 Mar 2025 of Redis.
        Weekday + @"\d\d?[-/ ]" + Month + @"[-/ ]\d\d(?:\d\d)?[ :]" + Clock + Zone,
        // Mar 17, 2025 9:12:00 AM of java.util.logging.
        Weekday + English + @" \d\d?,? \d{4},? " + Clock + Zone,
        // Mar 17 09:12:00 of syslog, and with a year after it in Apache's error log and the output of date.
        Weekday + English + @" {1,2}\d\d? " + Clock + @"(?:(?: [A-Z]{2,4}T| UTC)? (?:19|20)\d\d(?=\]|$|:? \D))?" + Zone,
        // 03-17 09:12:00.123 1702 2395 E of Android.
        @"\d\d-\d\d \d\d:\d\d:\d\d(?:\.\d+)?(?=(?: +\d+ +\d+)? (?<letter>[VDIWEF])[ /]|)",
        // E0317 09:12:00.123456 of glog and Kubernetes.
        @"(?<letter>[IWEF])(?<y>20\d\d)?(?<m>[01]\d)(?<d>[0-3]\d) (?<t>\d\d:\d\d:\d\d(?:\.\d{1,9})?)",
        // 20250317 09:12:00 and 20250317T091200; 250317 091200 of older Hadoop and MySQL.
        @"(?<y>(?:20)?\d\d)(?<m>[01]\d)(?<d>[0-3]\d)(?:[-T_.]| {1,2})"
            + @"(?<t>\d\d?:\d\d:\d\d(?:[.,:]\d{1,9})?|[0-2]\d[0-5]\d[0-5]\d\b)",
        // 2025-03-17-09.12.00.123456 of Db2.
        @"\d{4}-\d\d-\d\d-\d\d\.\d\d\.\d\d(?:\.\d{1,9})?",
        // Unix time of Squid, Nagios and auditd, which is a stamp only where it opens the line or is named as one.
        @"(?<=^\[?|\b(?:ts|time)=|audit\()1\d{9}(?:\d{3})?(?:\.\d+)?\b",
    ];

    private readonly Regex finder = new(
        place switch
        {
            // Before a stamp that opens its line there may be brackets, syslog's priority, or the level.
            StampPlace.Leading => @"^(?:<\d{1,3}>(?:1 )?|\W{0,4}(?:[A-Z]{4,8}\W{1,6})??)" + AnyStamp,
            StampPlace.Anywhere => @"^(?:\S.{0,200}?)??(?<![\w.])" + AnyStamp,
            _ => $@"^\[?(?<stamp>{NumericDate})\]?:? ",
        },
        RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture | (compiled ? RegexOptions.Compiled : RegexOptions.None)
    );

    private static string AnyStamp => $"(?<stamp>{string.Join("|", Patterns)})";

    public LogStamp? Find(string line)
    {
        if (finder.Match(line) is not { Success: true } match)
        {
            return null;
        }

        var stamp = match.Groups["stamp"];
        string text = match.Groups["t"] is { Success: true } time ? Spelt(match, time.Value) : stamp.Value;
        char? level = match.Groups["letter"] is { Success: true } letter ? line[letter.Index] : null;
        return new(text, stamp.Index, stamp.Index + stamp.Length, level);
    }

    private static string Spelt(Match parts, string time)
    {
        string year = parts.Groups["y"].Value;
        return (year.Length == 2 ? "20" : "")
            + (year.Length > 0 ? year + "-" : "")
            + $"{parts.Groups["m"].Value}-{parts.Groups["d"].Value} "
            + (time.IndexOf(':') < 0 ? time.Insert(4, ":").Insert(2, ":") : time);
    }
}

/// <param name="Start">Where it begins in its line.</param>
/// <param name="LevelLetter">The level, in the formats that join one letter to the stamp.</param>
internal readonly record struct LogStamp(string Text, int Start, int End, char? LevelLetter);
