using System.Globalization;
using Srgm.Core.Import;
using Srgm.Core.Import.Cells;

namespace Srgm.Core.Tests.Import;

public class DateSpellingTests
{
    private static readonly DateTime Afternoon = new(2025, 4, 17, 15, 20, 0);

    [Theory]
    [InlineData("2025-04-17T15:20:00")]
    [InlineData("2025-04-17T17:20:00.000+0200")]
    [InlineData("2025-04-17 09:50:00 -05:30")]
    [InlineData("2025-04-17 17:20:00+02")]
    [InlineData("2025-04-17 15:20:00 UTC")]
    [InlineData("2025-04-17 15:20 EDT")]
    [InlineData("2025-04-17-15.20.00.000000")]
    [InlineData("20250417T152000Z")]
    [InlineData("20250417152000")]
    [InlineData("1744903200")]
    [InlineData("1744903200000")]
    [InlineData("/Date(1744903200000)/")]
    [InlineData("45764.638889")]
    [InlineData("17/Apr/25 3:20 PM")]
    [InlineData("17/Apr/2025:17:20:00 +0200")]
    [InlineData("4/17/25 3:20\u202FPM")]
    [InlineData("April 17th, 2025 at 3:20pm")]
    [InlineData("Thu, 17 Apr 2025 15:20:00 GMT")]
    [InlineData("Thu Apr 17 15:20:00 2025")]
    [InlineData("Thu Apr 17 2025 17:20:00 GMT+0200 (Central European Summer Time)")]
    [InlineData("03:20 PM 2025/04/17")]
    [InlineData("17.4.2025 15.20.00")]
    [InlineData("17.04.2025. u 15:20")]
    [InlineData("17/04/2025 15h20")]
    [InlineData("17/04/2025 3:20:00 p. m.")]
    [InlineData("jueves, 17 de abril de 2025 15:20")]
    [InlineData("17/апр/25 3:20 PM")]
    [InlineData("17/IV/25 3:20 odp.")]
    [InlineData("17/四月/25 3:20 下午")]
    [InlineData("17/4月/25 3:20 午後")]
    [InlineData("17/Thg 4/25 3:20 CH")]
    [InlineData("2025年4月17日 15時20分")]
    [InlineData("2025. 4. 17. 오후 3:20:00")]
    [InlineData("2025. ápr. 17., 15:20")]
    public void Every_spelling_gives_the_same_moment(string text) => Assert.Equal([Afternoon], Moments([text]));

    [Fact]
    public void Dates_are_read_as_every_culture_writes_them()
    {
        DateTime[] moments = [.. Enumerable.Range(1, 12).Select(month => new DateTime(2025, month, 2 * month + 3, 2 * month - 2, 20, 0))];
        var misread = new List<string>();
        const string Cultures = "en-US en-GB en-CA de-DE de-AT fr-FR fr-CA es-ES es-MX it-IT pt-BR nl-NL sv-SE da-DK nb-NO fi-FI pl-PL cs-CZ "
            + "sk-SK hu-HU ro-RO bg-BG hr-HR ru-RU uk-UA el-GR tr-TR he-IL hi-IN vi-VN id-ID ja-JP ko-KR zh-CN zh-TW th-TH";
        foreach (string name in Cultures.Split(' '))
        {
            foreach (string format in new[] { "G", "dd'/'MMM'/'yy h':'mm tt" })
            {
                var culture = new CultureInfo(name);
                culture.DateTimeFormat.Calendar = culture.OptionalCalendars.OfType<GregorianCalendar>().First();
                var result = new Imported(File(moments.Select(moment => moment.ToString(format, culture))));
                if (result.Errors.Count > 0
                    || !moments.SequenceEqual(result.Data.ExactTimes.Select(time => result.Data.Clock.DateAt(time).Value)))
                {
                    misread.Add($"{name} {moments[9].ToString(format, culture)} {result.Errors.FirstOrDefault()?.Message}");
                }
            }
        }

        Assert.True(misread.Count == 0, string.Join("\n", misread));
    }

    [Theory]
    [InlineData("12:05 AM", 0)]
    [InlineData("12:05 PM", 12)]
    [InlineData("1:05 AM", 1)]
    public void Twelve_is_the_first_hour_of_its_half(string time, int hour) => Assert.Equal(hour, Moments(["17/Apr/25 " + time])[0].Hour);

    [Theory]
    [InlineData("01/02/2025 9:00|03/02/2025 9:00", "AmbiguousDates", "1 February 2025 or 2 January 2025")]
    [InlineData("25/04/17 9:00|25/04/19 9:00", "AmbiguousDates", "ja-JP")]
    [InlineData("17/lip/25 9:00", "AmbiguousDates", "July")]
    [InlineData("17/04/2025 9:00|04/18/2025 9:00", "InvalidCell", "row 3")]
    [InlineData("2025-04-17 9:00|2025-02-30 9:00", "InvalidCell", "2025-02-30")]
    [InlineData("2025-04-17 9:00|0001-01-01 0:00", "InvalidCell", "0001")]
    [InlineData("2025-04-17 9:00|2025-04-18 9:00|yesterday", "InvalidCell", "yesterday")]
    [InlineData("17/04/2568 9:00", "InvalidCell", "calendar")]
    [InlineData("Apr 17 9:00", "InvalidCell", "-Start")]
    [InlineData("2025-04-16 9:00|Apr 17 9:00", "InvalidCell", "no year")]
    public void A_date_in_doubt_is_refused(string cells, string id, string message) => new Imported(File(cells.Split('|'))).Refused(id, message);

    [Theory]
    [InlineData("04/05/2025 15:20", "en-GB", null, 5, 4)]
    [InlineData("04/05/2025 15:20", "en-US", null, 4, 5)]
    [InlineData("25/04/05 15:20", "ja-JP", null, 4, 5)]
    [InlineData("17/lip/25 15:20", "hr-HR", null, 6, 17)]
    [InlineData("17/04/2568 15:20", "th-TH", null, 4, 17)]
    [InlineData("250405_1520", null, "yyMMdd_HHmm", 4, 5)]
    public void A_culture_or_format_settles_it(string cell, string? culture, string? format, int month, int day) => Assert.Equal(
        [new DateTime(2025, month, day, 15, 20, 0)],
            Moments([cell], new() { Culture = culture is null ? null : new(culture), DateFormat = format }));

    [Fact]
    public void The_short_cut_for_long_columns_agrees_with_the_scanner()
    {
        var random = RandomStream.For(1, 0);
        string Any(params string[] pieces) => pieces[random.Next(pieces.Length)];
        string Number() => random.Next(9) == 0 ? Any("", "7", "24", "60", "007", "x") : $"{random.Next(14):00}";
        var scanner = new DateScanner();
        var known = new DayCache(new());
        for (int trial = 0; trial < 20_000; trial++)
        {
            string text = Any("17/Apr/25 ", "2025-04-17T", "4/17/2025 ", "Apr 17 ", "2025-04 ", "17 9 ") + $"{Number()}:{Number()}"
                + Any("", $":{Number()}", $":{Number()}{Any(".", ",")}{random.Next(10)}{Number()}")
                + Any("", "", "Z", " AM", " PM", " XM", "+01:00", " 2025");

            Assert.Equal((text, scanner.Scan(text)), (text, known.Read(text)));
            text = Any("2025-04-", "17/Apr/", "2025-", "April ", "17.4.2025 15.") + Number();
            Assert.Equal((text, scanner.Scan(text)), (text, known.Read(text)));
        }
    }

    [Fact]
    public void A_row_that_is_filtered_out_still_settles_the_order() => Assert.Equal(new DateTime(2025, 2, 1),
        new Imported("Type,Created¶Bug,01/02/2025¶Story,17/04/2025", Imported.Where("Type", "Bug")).Clean.Clock.Start);

    private static string File(IEnumerable<string> cells) =>
        "Id,Created\n" + string.Concat(cells.Select((cell, row) => $"K-{row},\"{cell}\"\n"));

    private static DateTime[] Moments(string[] cells, ImportOptions options = null)
    {
        var data = new Imported(File(cells), options).Data;
        return [.. data.ExactTimes.Select(time => data.Clock.DateAt(time).Value)];
    }
}
