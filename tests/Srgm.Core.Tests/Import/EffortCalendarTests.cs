using Srgm.Core.Data;
using Srgm.Core.Import;
using Srgm.Core.Import.Effort;

namespace Srgm.Core.Tests.Import;

public class EffortCalendarTests
{
    // Two weeks from Monday 3 March 2025.
    private static readonly FailureHistory Fortnight = FailureHistory.FromTimes("bugs", [0.5, 3.4, 9.6], 14) with
    {
        Clock = new(TimeUnit.Days, new DateTime(2025, 3, 3)),
    };

    [Theory]
    [InlineData("Date,Hours|2025-03-03,40|2025-03-10,20|2025-03-17,70", 40, 20, 70)]
    [InlineData("Week ending,Hours|2025-03-23,70|2025-03-16,20|2025-03-09,40|Total,130", 40, 20, 70)]
    [InlineData("Date,Hours|2025-02-24,99|2025-03-03,0|2025-03-10,20", 0, 20, 0)]
    [InlineData("Date,Hours|2025-02-24,5|2025-03-03,40|2025-03-10,0|2025-03-24,9", 40, 0, 0)]
    [InlineData("Id,Day,Tester,Hours|1,2025-03-03,Ann,8|2,2025-03-03,Bo,6|3,2025-03-07,Bo,1|4,2025-03-13,Ann,2|5,2025-03-14,Ann,3", 15, 5, 0)]
    [InlineData("Date;Stunden|03.03.2025;7,5|04.03.2025;1|10.03.2025;2,25|14.03.2025;4", 8.5, 6.25, 0)]
    [InlineData("Started,Time spent|2025-03-03 09:12,1:30:00|2025-03-09 14:00,2:00:00|2025-03-14 10:05,0:45:00", 3.5, 0.75, 0)]
    [InlineData("Sprint start,Hours|2025-03-03,100|2025-03-13,110|2025-03-24,50", 70, 70, 70)]
    [InlineData("Month,Hours|2025-02-01,1|2025-03-01,310", 70, 70, 70)]
    public void Each_kind_of_sheet_gives_the_effort_of_each_week(string sheet, double first, double second, double planned)
    {
        var data = Attach(sheet);
        Assert.Equal([first, second, planned], Enumerable.Range(0, 3).Select(week => Math.Round(data.Effort!.Between(7 * week, 7 * (week + 1))[0], 9)));
        Assert.Equal(planned > 0 || sheet.EndsWith("24,9", StringComparison.Ordinal), data.ReadAs.Contains("is the plan"));
        Assert.Empty(data.Warnings);
    }

    [Fact]
    public void Named_columns_may_be_running_totals()
    {
        var data = Attach("Date,Manual,Cost,Auto|2025-03-03,40,1,5|2025-03-10,70,1,5|2025-03-17,90,1,9", true, "manual", "Auto");
        Assert.Equal(["Manual", "Auto"], data.Effort!.Names);
        Assert.Equal([30, 0], data.Effort.Between(7, 14).Select(amount => Math.Round(amount, 9)));
    }

    [Fact]
    public void A_week_without_rows_in_a_daily_sheet_is_doubted_unless_a_row_of_0_opens_it()
    {
        Assert.Contains("row 4: no effort is recorded in the 9 days", Assert.Single(Attach("Date,Hours|2025-03-03,8|2025-03-04,8|2025-03-14,8").Warnings).Message);
        Assert.Empty(Attach("Date,Hours|2025-03-03,8|2025-03-04,0|2025-03-14,8").Warnings);
    }

    [Fact]
    public void A_guessed_decimal_mark_is_a_warning_of_the_data() =>
        Assert.Equal("DecimalMark", Assert.Single(Attach("Date;Hours|2025-03-03;1.200|2025-03-10;900").Warnings).Id);

    [Theory]
    [InlineData("Date,Hours|2025-03-03,40|2025-03-10,-2", "InvalidEffort", "row 3: the effort -2")]
    [InlineData("Date,Hours|2025-03-03,40|2025-03-10,|2025-03-17,4", "InvalidEffort", "row 3: 'Hours' is empty")]
    [InlineData("Date,Hours|2025-03-03,40|2025-03-10,off|2025-03-17,4", "InvalidEffort", "row 3: 'off'")]
    [InlineData("Date,Hours|2025-03-03,40|,5|2025-03-10,4", "InvalidEffort", "row 3: 'Date' is empty")]
    [InlineData("Date,Hours|2025-02-24,40|2025-03-03,40|2025-03-17,4", "InvalidEffort", "row 4: there is no row for the week from 2025-03-10")]
    [InlineData("Date,Hours|2025-03-10,40|2025-03-17,4", "EffortDoesNotCover", "row 2: bugs: the effort starts at 2025-03-10")]
    [InlineData("Date,Hours|2025-02-24,40|2025-03-03,4", "EffortDoesNotCover", "row 3: bugs: the effort ends at 2025-03-10")]
    [InlineData("Date,Manual,Auto|2025-03-03,40,1|2025-03-10,4,1", "InvalidEffort", "-EffortColumn")]
    [InlineData("Date,Hours|2025-03-03,40|2025-03-10,7,5", "RaggedRow", "row 3")]
    [InlineData("Week,Hours|1,40|2,4", "InvalidEffort", "a column of dates")]
    public void A_bad_sheet_is_refused_with_its_row(string sheet, string id, string words)
    {
        var refusal = Assert.Throws<SrgmException>(() => Attach(sheet));
        Assert.Equal(id, refusal.Id);
        Assert.Contains(words, refusal.Message);
    }

    private static FailureHistory Attach(string sheet, bool cumulative = false, params string[] columns)
    {
        string path = Path.GetTempFileName();
        try
        {
            File.WriteAllLines(path, sheet.Split('|'));
            var rows = EffortTable.Read(path, columns, new ImportOptions { CumulativeEffort = cumulative }, WorkMonitor.None);
            return new EffortCalendar(rows).AttachTo(Fortnight);
        }
        finally
        {
            File.Delete(path);
        }
    }
}
