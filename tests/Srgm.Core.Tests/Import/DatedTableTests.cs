using System.Text;
using Srgm.Core.Data;
using static Srgm.Core.Tests.Import.Imported;

namespace Srgm.Core.Tests.Import;

public class DatedTableTests
{
    private const string Bugs = "Component,Created¶UI,2025-02-03 06:00¶API,2025-02-04 12:00¶UI,2025-02-07 18:00";
    private const string Days = "Created¶2025-02-03¶2025-02-03¶2025-02-05";

    [Theory]
    [InlineData("Updated,Created¶2025-03-01 6:00,2025-02-03 6:00", "0.25")]
    [InlineData("Created By,Due date,Date found¶u1,2025-03-01,2025-02-03 6:00", "0.25")]
    [InlineData("Date,Time,Message¶2025-02-03,06:00:00,x¶2025-02-04,12:00:00 PM,y", "0.25 1.5")]
    [InlineData("2025-02-03 06:00¶2025-02-04 12:00", "0.25 1.5")]
    [InlineData("When¶Feb 3, 2025 6:00 AM¶Feb 4, 2025 12:00 PM", "0.25 1.5")]
    [InlineData("TimeCreated          Id  Message¶-----------          --  -------¶2025-02-03 06:00:00  10 "
        + " It broke¶2025-02-04 12:00:00  11  Again", "0.25 1.5")]
    [InlineData("Key,2025,Created,Votes¶A-1,x,2025-02-03 6:00,3", "0.25")]
    [InlineData("Summary,Created¶Total,2025-02-03 6:00¶# of rows is wrong,2025-02-04 12:00", "0.25 1.5")]
    [InlineData("Created¶2025-02-03T00:00:00¶2025-02-05T00:00:00", "1:1 2:0 3:1")]
    [InlineData("Date,Failures¶2025-02-06,1¶2025-02-04,2¶2025-02-03,4", "1:4 2:2 3:0 4:1")]
    [InlineData("Week,Failures¶2025-02-03,4¶2025-02-10,2¶2025-02-24,1", "7:4 14:2 21:0 28:1")]
    [InlineData("Start date,End date,Failures¶2025-02-03,2025-02-09,5¶2025-02-10,2025-02-16,3", "7:5 14:3")]
    [InlineData("Month,Failures¶2025-01,4¶2025-02,2¶2025-03,1", "31:4 59:2 90:1")]
    [InlineData("Month,Failures¶Jan 2025,4¶Feb 2025,2", "31:4 59:2")]
    [InlineData("Date,Failures¶2025-01-31,4¶2025-02-28,2¶2025-03-31,1", "31:4 59:2 90:1")]
    [InlineData("Date,Cumulative failures¶2025-02-03,4¶2025-02-04,6¶2025-02-10,7", "1:4 2:2 8:1")]
    [InlineData("Key,Status,Created,Rank,Sprint¶A-1,Done,2025-02-03 6:00,0|hz:,Sprint 1¶A-2,Done,2025-02-04 12:00,0|ia:,Sprint 1"
        + "¶A-3,Done,2025-02-05 6:00,0|ib:,Sprint 2", "0.25 1.5 2.25")]
    [InlineData("Defect fix time,Defect found date¶5,2025-02-03 6:00¶2.5,2025-02-04 12:00", "0.25 1.5")]
    [InlineData("Source,TimeGenerated¶App,20250203070000.000000+060¶App,20250204070000.000000-300", "0.25 1.5")]
    public void The_dates_of_failure_are_found(string text, string expected) => Assert.Equal(expected, Sketch(new Imported(text).Clean));

    [Theory]
    [InlineData("Lisätty,Muokattu,Otsikko¶2025-02-03 6:00,2025-03-01 6:00,x", "0.25", "'Lisätty'")]
    [InlineData("Muokattu,Lisätty,Otsikko¶01/maalis/25 6:00,03/helmi/25 6:00,x", "0.25", "'Lisätty'")]
    [InlineData("Key,Created¶A-1,2025-02-03 6:00¶A-2,", "0.25", "row 3")]
    [InlineData("Created¶2025-02-03 6:00¶2025-02-04", "0.25 1", "no time of day")]
    [InlineData("Created¶2025-02-03T06:00:00Z¶2025-02-04T12:00:00", "0.25 1.5", "no offset")]
    [InlineData("Date,Gefunden¶2025-02-03,4¶2025-02-04,2", "1:4 2:2", "-As Dates")]
    [InlineData("Time,Error¶2025-02-03 6:00,404¶2025-02-04 12:00,500", "0.25 1.5", "-CountColumn")]
    [InlineData("Time,Errors¶2025-02-03 6:00,2¶2025-02-04 12:00,1", "0.25 0.25 1.5", "-As Dates")]
    [InlineData("Period,Created,Resolved¶2025-02-03,4,1¶2025-02-04,2,3", "1:4 2:2", "'Created'")]
    [InlineData("Created¶2020-02-03 6:00¶2025-02-03 6:00¶2025-02-04 6:00¶2025-02-06 6:00", "0.25 1827.25 1828.25 1830.25", "2020-02-03")]
    [InlineData("Date,Cumulative failures¶2025-02-03,4¶2025-02-05,6¶2025-02-10,7", "2:4 4:2 9:1", "-Start")]
    [InlineData("title,count,firstSeen¶Crash,40,2025-02-03 6:00¶Hang,2,2025-02-04 12:00", "0.25 1.5", "-CountColumn")]
    [InlineData("Date¶2025-02-03¶2025-02-04¶2025-02-05¶2025-02-06¶2025-02-07", "1:1 2:1 3:1 4:1 5:1", "evenly spaced")]
    [InlineData("Created,Summary¶2025-02-03 6:00,\"Never closed¶2025-02-04 6:00,Lost", "0.25", "quote")]
    [InlineData("Created,Summary¶2025-02-03 6:00,\"A\" is wrong¶2025-02-04 12:00,B", "0.25 1.5", "quote")]
    [InlineData("Subject,Start date,Close Date¶x,2025-02-03 6:00,2025-03-01 12:00", "0.25", "'Start date'")]
    [InlineData("Subject,Start date,Retest date¶x,2025-02-03 6:00,2025-03-01 12:00", "0.25", "'Start date'")]
    [InlineData("Temat,Data rozpoczęcia,Data zamknięcia¶x,2025-02-03 6:00,2025-03-01 12:00", "0.25", "-TimeColumn")]
    [InlineData("Asunto,Fecha de cierre¶x,2025-02-03 6:00", "0.25", "later than the failure")]
    public void A_doubt_is_a_warning(string text, string expected, string warning) =>
        Assert.Equal(expected, Sketch(new Imported(text).Warned(warning)));

    [Theory]
    [InlineData("Criado¶21/out/21", 10)]
    [InlineData("Oluşturuldu¶21/Ara/21", 12)]
    [InlineData("Utworzono¶21/lut/21", 2)]
    [InlineData("Utworzono¶21/lis/21", 11)]
    public void One_month_is_read_in_the_likeliest_language(string text, int month) =>
        Assert.Equal(new DateTime(2021, month, 21), new Imported(text).Clean.Clock.Start);

    [Fact]
    public void A_week_ending_on_a_date_starts_six_days_before_it() =>
        Assert.Equal(new DateTime(2025, 2, 3), new Imported("Week ending,Failures¶2025-02-09,4¶2025-02-16,2¶2025-02-23,1").Clean.Clock.Start);

    [Fact]
    public void Failures_before_the_start_are_left_out_aloud()
    {
        var data = new Imported(Bugs, new() { Start = new DateTime(2025, 2, 4) }).Warned("1 row");

        Assert.Equal("0.5 3.75", Sketch(data));
        Assert.Contains("1 row before -Start", data.ReadAs, StringComparison.Ordinal);
        new Imported(Bugs, new() { Start = new DateTime(2025, 3, 1) }).Refused("NoFailures", "2025-02-07");
    }

    [Theory]
    [InlineData(5, 0, "1:2 2:0 3:1")]
    [InlineData(5, 12, "1:2 2:0 2.5:1")]
    [InlineData(7, 6, "1:2 2:0 3:1 4:0 4.25:0")]
    public void Daily_counts_run_to_the_end(int day, int hour, string expected)
    {
        var data = new Imported(Days, new() { End = new(date: new DateTime(2025, 2, day, hour, 0, 0)) }).Clean;

        Assert.Equal((expected, false), (Sketch(data), data.EndAssumed));
    }

    [Fact]
    public void An_end_before_the_last_failure_is_refused()
    {
        new Imported(Bugs, new() { End = new(date: new DateTime(2025, 2, 7)) }).Refused("EndBeforeLastFailure", "2025-02-07 18:00:00");
        new Imported(Days, new() { End = new(1) }).Refused("EndBeforeLastFailure", "2025-02-05");
    }

    [Fact]
    public void The_unit_changes_the_times_and_not_the_dates()
    {
        var data = new Imported(Bugs, new() { Unit = TimeUnit.Hours, End = new(span: TimeSpan.FromDays(5)) }).Clean;

        Assert.Equal(("6 36 114 /120", new DateTime(2025, 2, 8)), (Sketch(data), data.Clock.DateAt(data.EndTime).Value));
        Assert.Equal(Clock.Unknown, new Imported(Bugs, new() { Scale = 8 }).Clean.Clock);
    }

    [Fact]
    public void Groups_share_their_start_and_end()
    {
        var groups = new Imported(Bugs, new() { GroupBy = ["component"] }).All;

        Assert.Equal(["API 1.5 /4.75", "UI 0.25 4.75"], groups.Select(data => $"{data.Name} {Sketch(data)}"));
        Assert.All(groups, data => Assert.True(data.EndAssumed));
    }

    [Fact]
    public void A_row_joins_the_group_of_each_of_its_values()
    {
        var groups = new Imported("Created,Component/s,Component/s¶2025-02-03 6:00,UI,API¶2025-02-04 12:00,ui,¶2025-02-05 12:00,,",
            new() { GroupBy = ["Component"] }).All;

        Assert.Equal(["(none) 1", "API 1", "UI 2"], groups.Select(data => $"{data.Name} {data.FailureCount}"));
    }

    [Fact]
    public void A_cell_of_labels_matches_by_any_of_them() =>
        Assert.Equal("0.25", Sketch(new Imported("Labels,Created At (UTC)¶\"ui, bug\",2025-02-03 6:00¶bugs,2025-02-04 12:00",
            Where("Labels", "bug")).Clean));

    [Theory]
    [InlineData(1251, "Тема;Обновлено;Создано", "фев")]
    [InlineData(932, "題名;更新日;作成日", "2月")]
    [InlineData(936, "主题;更新于;创建于", "二月")]
    [InlineData(1250, "Předmět;Aktualizováno;Vytvořeno", "úno")]
    [InlineData(1200, "Summary;Updated;Created", "Feb")]
    [InlineData(1201, "Summary;Updated;Created", "Feb")]
    public void An_unmarked_encoding_is_found_from_the_header(int codePage, string header, string month)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        byte[] bytes = Encoding.GetEncoding(codePage).GetBytes($"{header}\r\nx;20/{month}/25 6:00;03/{month}/25 6:00\r\n");

        Assert.Equal(new DateTime(2025, 2, 3), new Imported(bytes).Clean.Clock.Start);
    }

    [Fact]
    public void Thousands_of_columns_and_cells_of_many_lines_are_read()
    {
        string header = string.Join(",", Enumerable.Repeat("Comment", 5000)),
            row = $"\"{string.Join("\n", Enumerable.Range(0, 30_000))}\"" + new string(',', 4999);

        Assert.Equal("0.25 1.5", Sketch(new Imported($"{header},Created¶{row},2025-02-03 6:00¶{row},2025-02-04 12:00").Clean));
    }

    [Fact]
    public void Any_mixture_of_line_ends_parts_rows() => Assert.Equal(3000, new Imported("\"Created\"\r\n"
        + string.Concat(Enumerable.Repeat("2025-02-03 6:00\r2025-02-03 7:00\n2025-02-03 8:00\r\n", 1000))).Clean.FailureCount);
}
