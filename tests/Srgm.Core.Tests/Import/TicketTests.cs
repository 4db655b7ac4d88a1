using Srgm.Core.Data;
using Srgm.Core.Import;
using static Srgm.Core.Tests.Import.Imported;

namespace Srgm.Core.Tests.Import;

/// <summary>Keys, resolved dates, and what the data says of its file.</summary>
public class TicketTests
{
    private const string History =
        "Ticket,State,Resolution,Opened,Updated,Resolved¶"
        + "T1,New,,$1,$1,¶T1,Resolved,Fixed,$1,$2,$2¶T1,Reopened,,$1,$3,$2¶"
        + "T2,Closed,Duplicate,$2,$3,$3¶T2,New,,$2,$2,¶"
        + "T3,New,,$3,$3,";

    [Fact]
    public void A_ticket_counts_once_and_its_newest_row_decides()
    {
        var data = Dated(History, new() { Exclude = [Is("Resolution", "Duplicate")] }).Clean;

        Assert.Equal(("0.25 4.75", 2), (Sketch(data), data.Tickets.OpenCount));
        Assert.Contains("3 rows repeating a ticket in 'Ticket'", data.ReadAs, StringComparison.Ordinal);
        Assert.Equal(["Closed 1", "New 1", "Reopened 1"], Dated(History, new() { GroupBy = ["State"] }).All.Select(Counted));
    }

    [Fact]
    public void A_named_key_dates_a_log_of_changes_by_each_tickets_first_row() =>
        Assert.Equal("0.25 1.5", Sketch(Dated("Ref,Timestamp¶a,$3¶b,$2¶a,$1", new() { KeyColumn = "Ref" }).Clean));

    [Fact]
    public void A_key_is_the_same_however_late_padded_quoted_or_long()
    {
        string longKey = new('k', 200),
            text = $"Issue key,Created¶A-0,$1¶\"B\"\"0\",$1¶{longKey}1,$1" + Export("", "A-{0},{1}", 1, 400)
                + $"¶ A-0 ,$1¶\"B\"\"0\",$1¶\"A-0\",$1¶{longKey}1,$1¶{longKey}2,$1¶,$2¶,$2";

        Assert.Equal(3 + 400 + 1 + 2, Dated(text).Clean.FailureCount);
    }

    [Theory]
    [InlineData("dd/MMM/yy h:mm tt")]
    [InlineData("yyyy-MM-ddTHH:mm:ssZ")]
    [InlineData("yyyy-MM-dd")]
    public void A_long_export_keeps_each_tickets_own_dates(string format)
    {
        // Of each ten tickets one is a story, one is reopened and one was never resolved. The last is opened after all are resolved.
        const int Rows = 5000;
        bool timed = format.Length > 10;
        var start = new DateTime(2025, 2, 3);
        double Day(int minutes) => timed ? minutes / 1440.0 : minutes / 1440 + 0.5;
        int Opened(int n) => n == Rows ? 200_000 : 31 * n + n % 7;
        int Resolved(int n) => Opened(n) + n * 7919 % 20_000;
        string Stamp(int minutes) => start.AddMinutes(minutes).ToString(format, System.Globalization.CultureInfo.InvariantCulture);
        string Row(int n) => $"¶A-{n},{(n % 10 == 1 ? "Story" : "Bug")},{(n % 10 == 2 ? "Reopened" : "Done")},{Stamp(Opened(n))},"
            + (n % 10 == 0 ? "" : Stamp(Resolved(n)));
        int[] all = [.. Enumerable.Range(1, Rows)], bugs = [.. all.Where(n => n % 10 != 1)];

        var tickets = new Imported("Issue key,Issue Type,Status,Created,Resolved" + string.Concat(all.Select(Row)), Where("Issue Type", "Bug"))
            .Data.Tickets;

        Assert.Equal(bugs.Select(n => Day(Opened(n))), tickets.Opened);
        Assert.Equal(bugs.Select(n => n % 10 is 0 or 2 ? double.PositiveInfinity : Day(Resolved(n))), tickets.Resolved);
    }

    [Fact]
    public void One_key_with_two_dates_of_creation_is_two_tickets() =>
        Assert.Equal("0.25 1.5", Sketch(Dated("Ref,Created¶a,$1¶a,$2¶a,$2", new() { KeyColumn = "Ref" }).Clean));

    [Theory]
    [InlineData("Created,Resolved¶$1,$2¶$2,¶$3,", 2)]
    [InlineData("Created,Resolved¶$1,2025-02-20 6:00¶$3,$3", 1)]
    [InlineData("Created,Resolved Date,Closed Date¶$1,$2,¶$2,,$3¶$3,,", 1)]
    [InlineData("opened_at,resolved_at¶$1,?¶$2,?¶$3,$3", 2)]
    [InlineData("createdAt,closedAt¶$1,0001-01-01T00:00:00Z¶$2,1970-01-01¶$3,$3", 2)]
    [InlineData("Created,Resolved¶13/02/2025,01/03/2025¶05/03/2025,04/04/2025", 1)]
    [InlineData("Created,Resolved¶$1,¶$2,", 2)]
    [InlineData("Created,Fixed¶$1,yes¶$2,no", null)]
    [InlineData("Created,Status¶$1,Open¶$2,Done", null)]
    public void Tickets_without_a_resolved_date_by_the_end_are_open(string text, int? open) =>
        Assert.Equal(open, Dated(text).Clean.Tickets?.OpenCount);

    [Fact]
    public void A_named_resolved_column_must_hold_dates() =>
        Dated("Created,Done¶$1,yes¶$2,no", new() { ResolvedColumn = "Done" }).Refused("InvalidCell", "holds no dates");

    [Fact]
    public void Days_stand_at_noon_in_the_datas_unit_and_old_tickets_stay()
    {
        var options = new ImportOptions { ResolvedColumn = "Done on", Start = new DateTime(2025, 2, 4), Unit = TimeUnit.Hours };
        var tickets = new Imported("Created,Done on¶2025-02-05,2025-02-05¶2025-02-03,", options).Data.Tickets;

        Assert.Equal([-12, 36], tickets.Opened);
        Assert.Equal([double.PositiveInfinity, 36], tickets.Resolved);
    }

    [Fact]
    public void The_newest_date_is_from_any_row_and_any_column_that_is_no_plan()
    {
        const string Text = "Type,Created,Updated,Due date¶Bug,$1,$2,2025-09-01¶Task,$3,2025-02-20 8:00,2025-09-01";
        var origin = Dated(Text, Where("Type", "Bug") with { Exclude = [Is("Type", "Task")] }).Clean.Origin;

        Assert.Equal(new DateTime(2025, 2, 20, 8, 0, 0), origin.NewestDate);
        Assert.Equal([3, 4, 7, 20], origin.ActiveDays.Select(day => day.Day));
        Assert.Equal(("Type is Bug, and Type is not Task", true), (origin.RowsKept, origin.StartAssumed));
        Assert.Equal([3, 4, 7], Dated("Created,Resolved¶$1,$3¶$2,").Clean.Origin.ActiveDays.Select(day => day.Day));
        Assert.Equal(new DateTime(2025, 2, 17), new Imported("Week,Bugs¶2025-02-03,4¶2025-02-10,2").Clean.Origin.NewestDate);
    }

    private static string Counted(FailureHistory data) => $"{data.Name} {data.FailureCount}";
}
