using System.Globalization;
using Srgm.Core.Import;
using Srgm.Core.Import.Tables;
using static Srgm.Core.Tests.Import.Imported;

namespace Srgm.Core.Tests.Import;

public class LogTests
{
    private const string Service =
        "java.io.IOException: cut, by rotation¶2025-03-17 06:00:00,000 INFO  [error-handler-1] shop.Cart - no error was found¶"
        + "2025-03-17 12:00:00,000 ERROR [main] shop.Cart - Query failed¶java.sql.SQLException: no row at 2025-03-01 00:00:00¶"
        + "\tat shop.Cart.total(Cart.java:41)¶¶2025-03-18 18:00:00,000 ERROR [main] shop.Map - Tiles vanish¶";

    private static readonly ImportOptions FromMarch = new() { Start = new DateTime(2025, 3, 1) };

    [Theory]
    [InlineData("2025-03-17 09:12:00,000 ERROR [main] shop.Cart - It broke", "ERROR")]
    [InlineData("2025-03-17 09:12:00,000 - shop.cart - CRITICAL - It broke", "CRITICAL")]
    [InlineData("2025-03-17 10:12:00.000 +01:00 [ERR] It broke", "ERR")]
    [InlineData("2025-03-17 09:12:00.0000|WARN|Shop.Cart|It broke", "WARN")]
    [InlineData("2025-03-17T09:12:00.000Z\terror\tcart/total.go:41\tIt broke", "error")]
    [InlineData("2025-03-17 09:12:00.000 UTC [4711] FATAL:  It broke", "FATAL")]
    [InlineData("2025/03/17 09:12:00 [error] 31#31: *7 It broke", "error")]
    [InlineData("[2025-03-17 09:12:00] production.ERROR: It broke", "ERROR")]
    [InlineData("ERROR 2025-03-17 09:12:00 It broke", "ERROR")]
    [InlineData("E, [2025-03-17T09:12:00.000000 #4711] ERROR -- : It broke", "ERROR")]
    [InlineData("\u001b[2m2025-03-17T09:12:00Z\u001b[0m \u001b[31mERROR\u001b[0m It broke", "ERROR")]
    [InlineData("web-1  | 2025-03-17T09:12:00.000000000Z fail: Shop.Cart[0] It broke", "fail")]
    [InlineData("17.03.2025 09:12:00 Warning It broke", "Warning")]
    [InlineData("3/17/2025 9:12:00 AM [Error] It broke", "Error")]
    [InlineData("17-Mar-2025 09:12:00.000 SEVERE [main] It broke", "SEVERE")]
    [InlineData("Mar 17, 2025 9:12:00 AM shop.Cart total¶SEVERE: It broke", "SEVERE")]
    [InlineData("[Mon Mar 17 09:12:00.000000 2025] [core:error] [pid 31] It broke", "error")]
    [InlineData("10.0.0.7 - - [17/Mar/2025:10:12:00 +0100] \"GET /It broke HTTP/1.1\" 503 12", "ERROR")]
    [InlineData("<11>1 2025-03-17T09:12:00Z host shop 31 - - It broke", "ERROR")]
    [InlineData("time=\"2025-03-17T09:12:00Z\" level=error msg=\"It broke\"", "error")]
    [InlineData("level=warn ts=1742202720 msg=\"It broke, ERROR 7\"", "warn")]
    [InlineData("E0317 09:12:00.000000    31 cart.go:41] It broke", "ERROR")]
    [InlineData("03-17 09:12:00.000  1702  2395 W Cart: It broke", "WARNING")]
    [InlineData("250317 091200 148 INFO dfs.DataNode: It broke", "INFO")]
    [InlineData("[1742202720] SERVICE ALERT: It broke", "ALERT")]
    [InlineData("<![LOG[It broke]LOG]!><time=\"09:12:00.000-60\" date=\"03-17-2025\" component=\"Setup\" type=\"3\">", "ERROR")]
    [InlineData("Mar 17 09:12:00 host shop[31]: It broke", "")]
    public void A_line_gives_its_time_its_level_and_its_message(string line, string level)
    {
        string[] cells = Assert.Single(new FirstTable(line).Cells);
        var data = new Imported(line, FromMarch).Data;

        Assert.Equal(level, cells[1]);
        Assert.Contains("It broke", cells[^1], StringComparison.Ordinal);
        Assert.DoesNotContain(cells[0], cells[^1], StringComparison.Ordinal);
        Assert.Equal(new DateTime(2025, 3, 17, 9, 12, 0), data.Clock.DateAt(data.ExactTimes[0]));
    }

    [Fact]
    public void Lines_without_a_stamp_continue_their_entry()
    {
        var rows = new FirstTable(Service);
        var data = new Imported(Service, Where("Level", "ERROR")).Clean;

        Assert.Equal(["INFO", "ERROR", "ERROR"], rows.Cells.Select(row => row[1]));
        Assert.StartsWith("[main] shop.Cart - Query failed\njava.sql.SQLException", rows.Cells[1][2], StringComparison.Ordinal);
        Assert.Equal([("above the first entry", 1), ("continuing an entry", 2)], rows.Table.Facts.LeftOut);
        Assert.Equal("0.5 1.75", Sketch(data));
    }

    [Theory]
    [InlineData("Mar 17, 2025 6:00:00\u202FAM ERROR a¶Mar 17, 2025 6:00:00\u202FPM ERROR b")]
    [InlineData("2025-03-17 06:00:00 ERROR a¶2025-03-17\u00A018:00:00 ERROR b")]
    public void A_stamp_may_hold_spaces_that_do_not_break(string log) => Assert.Equal("0.25 0.75", Sketch(new Imported(log).Clean));

    [Fact]
    public void Piped_lines_read_as_the_file_does()
    {
        Assert.Equal(new FirstTable(Service).Text, new FirstTable(TableReader.FromValues(Service.Split('¶'), "Data", new(), WorkMonitor.None)).Text);
        Assert.Equal(3, new FirstTable(TableReader.FromValues([Service.Replace("¶", "\r\n")], "Data", new(), WorkMonitor.None)).Cells.Count);
    }

    [Fact]
    public void A_log_longer_than_its_head_is_read_to_the_end()
    {
        var start = new DateTime(2025, 3, 17);
        string log = string.Concat(Enumerable.Range(0, 20_000).Select(i => string.Create(CultureInfo.InvariantCulture,
            $"{start.AddSeconds(i * i % 86_400):yyyy-MM-dd HH:mm:ss} {(i % 100 == 99 ? "ERROR" : "INFO")} step {i}\r\n  detail\r\n")));

        Assert.Equal(200, new Imported(log, Where("Level", "ERROR")).Data.FailureCount);
    }

    [Theory]
    [InlineData("Time,Level,Message¶2025-03-17 09:12:00,ERROR,It broke")]
    [InlineData("Aika\tTaso\tViesti¶2025-03-17 09:12:00\tERROR\tIt broke")]
    [InlineData("2025-03-17 09:12:00,ERROR,It broke")]
    [InlineData("A-1;It broke;2025-03-17 09:12")]
    [InlineData("Mon, 17 Mar 2025 09:12:00 GMT¶Tue, 18 Mar 2025 09:12:00 GMT")]
    [InlineData("2025-03-17 09:12:00 4¶2025-03-18 09:12:00 2")]
    [InlineData("2025-03-17 09:12:00 Cart High¶2025-03-18 09:12:00 Map Low")]
    [InlineData("2025-03-17 ERROR Cart¶2025-03-18 WARNING Map")]
    [InlineData("2025-03-17  ERROR  It broke¶2025-03-18  INFO   It works again now")]
    [InlineData("2025-03-17,ERROR,It broke¶2025-03-18,INFO,It works again now")]
    [InlineData("Date Time Failures Note¶2025-03-17 09:00 4 a:b¶2025-03-18 09:00 2 c:d")]
    [InlineData("Critical bugs as of 2025-05-01 10:00¶Week,Failures¶1,4¶2,3")]
    [InlineData("Critical bugs as of 2025-05-01 10:00¶FT¶4¶13")]
    [InlineData("Exported 2025-05-01 10:00¶Key\tCreated\tSeverity¶A-1\t2025-03-17 09:00\tCritical¶A-2\t2025-03-19 09:00\tWarning")]
    public void A_table_with_stamps_is_no_log(string text) => Assert.NotEqual(TableFormat.Log, new FirstTable(text).Table.Format);

    [Fact]
    public void A_log_without_levels_is_a_warning_unless_it_is_filtered()
    {
        const string Log = "2025-03-17 06:00:00 shop: started¶2025-03-17 12:00:00 shop: out of memory";

        Assert.Equal(2, new Imported(Log).Warned("no level in 2").FailureCount);
        Assert.Equal(1, new Imported(Log + "¶2025-03-18 06:00:00 ERROR a", Where("Level", "ERROR")).Warned("cannot tell").FailureCount);
        Assert.Equal("0.5", Sketch(new Imported(Log, Where("Message", "shop: out of memory")).Clean));
    }

    [Fact]
    public void Where_few_entries_have_a_level_it_stays_in_the_message() => Assert.Equal(
        ["shop: started", "shop: ERROR in the cart", "shop: stopped"],
        new FirstTable("Mar 17 06:00:00 shop: started¶Mar 17 07:00:00 shop: ERROR in the cart¶Mar 17 08:00:00 shop: stopped").Cells.Select(row => row[2]));

    [Fact]
    public void A_web_server_names_its_fields_and_may_change_them() => Assert.Equal(
        "Time|Level|cs-uri-stem|sc-status¶2025-03-17 06:00:00Z|INFO|/cart|200¶2025-03-17 12:00:00Z|ERROR|/map|503",
        new FirstTable("#Software: IIS¶#Date: 2025-03-17 05:59:00¶#Fields: date time cs-uri-stem sc-status¶2025-03-17 06:00:00 /cart 200¶"
            + "#Fields: date time sc-status c-ip cs-uri-stem¶2025-03-17 12:00:00 503 - /map").Text);

    [Theory]
    [InlineData("2025-03-17 ERROR It broke¶\tat Cart¶2025-03-18 INFO Up again, at 12:30¶2025-03-19 ERROR shop: it broke once more")]
    [InlineData("2025-03-17 ERROR No backup since 2025-03-01 06:00:00¶2025-03-18 INFO Up¶2025-03-19 ERROR It broke")]
    [InlineData("[17.03.2025] [ERROR] It broke¶[18.03.2025] [INFO] Up¶[19.03.2025] [ERROR] Down, and for good")]
    public void A_log_with_dates_alone_gives_daily_counts(string log) =>
        Assert.Equal("1:1 2:0 3:1", Sketch(new Imported(log, Where("Level", "ERROR")).Clean));

    [Fact]
    public void An_entry_of_CMTrace_may_span_lines_and_has_its_month_first()
    {
        const string Log = "<![LOG[Up]LOG]!><time=\"06:00:00.1234567\" date=\"3-4-2025\" component=\"App\" type=\"1\">¶"
            + "<![LOG[It broke¶at type=\"1\"¶]LOG]!><time=\"12:00:00.000+480\" date=\"03-05-2025\" component=\"App\" type=\"3\">¶";
        const string Expected = "Time|Level|Message¶2025-3-4 06:00:00.1234567|INFO|App Up¶2025-03-05 12:00:00.000|ERROR|App It broke\nat type=\"1\"";

        Assert.Equal(Expected, new FirstTable(Log).Text);
        Assert.Equal(Expected, new FirstTable(TableReader.FromValues(Log.Split('¶'), "Data", new(), WorkMonitor.None)).Text);
        Assert.Equal(2, new Imported(Log + "<![LOG[Cut sh").Warned("first in line 5").FailureCount);
    }

    [Fact]
    public void A_log_without_dates_is_refused_for_that() =>
        new Imported("[09:12:00 INF] Started¶[09:13:00 ERR] It broke").Refused("NoTimeColumn", "no date");
}
