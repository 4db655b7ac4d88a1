using Srgm.Core.Import;
using static Srgm.Core.Tests.Import.Imported;

namespace Srgm.Core.Tests.Import;

/// <summary>What a reading leaves unused must not be able to change its answer unsaid, and must not cry wolf.</summary>
public class UnusedEvidenceTests
{
    private const string Tickets =
        "Key,Type,Priority,Resolution,Created¶A-1,Bug,High,Fixed,$1¶A-2,Bug,Low,Duplicate,$2¶A-3,Story,High,Won't Fix,$3";

    [Theory]
    [InlineData("Timestamp,Test,Result¶$1,a,PASS¶$2,a,FAIL", "MixedKinds", "-Where @{ 'Result' = 'FAIL' }")]
    [InlineData("Timestamp,Test,Lauf¶$1,a,passed¶$2,a,failed¶$3,b,error", "MixedKinds", "'Lauf' = 'failed', 'error'")]
    [InlineData("Timestamp,Test,Passed¶$1,a,true¶$2,a,false", "MixedKinds", "'Passed' = 'false'")]
    [InlineData("Timestamp,Test,Failed¶$1,a,false¶$2,a,true", "MixedKinds", "'Failed' = 'true'")]
    [InlineData("Timestamp,Level,Text¶$1,,a¶$2,,b¶$3,Error,c", "MixedKinds", "or is empty")]
    [InlineData("Timestamp,Level,Text¶$1,INFO,a¶$2,WARN,b", "NotFailures", "'INFO' or 'WARN' in 2 rows")]
    [InlineData("Job,Status,Created¶build,success,$1¶build,failed,$2", "NotFailures", "'Status' = 'success'")]
    [InlineData("Timestamp,Path,Status¶$1,/a,200¶$2,/b,500", "MixedKinds", "'Status' = '500'")]
    [InlineData("Key,Resolution,Created¶A-1,Fixed,$1¶A-2,Not A Bug,$2", "NotFailures", "-Exclude @{ 'Resolution' = 'Not A Bug' }")]
    [InlineData("Title,Labels,Created¶a,\"ui, enhancement\",$1¶b,bug,$2", "NotFailures", "'enhancement'")]
    [InlineData("Title,Occurrences,Created¶a,40,$1¶b,2,$2", "UnusedCounts", "-CountColumn 'Occurrences'")]
    [InlineData("Timestamp,Tests,Failures,Errors¶$1,60,4,1¶$2,60,2,3", "UnusedCounts", "'Errors'")]
    [InlineData("Key,Created,Date found¶A-1,$2,$1¶A-2,$3,$1", "SecondDateColumn", "'Date found'")]
    [InlineData("Release,Week,Bugs¶R1,1,9¶R1,2,4¶R2,1,7¶R2,2,1", "RestartingClock", "-VersionColumn 'Release'")]
    [InlineData("Week,Bugs¶1,9¶2,4¶3,5¶1,7¶2,1¶3,0", "RestartingClock", "a new year")]
    [InlineData("Ticket,State,Timestamp¶T1,New,$1¶T1,Closed,$2¶T2,New,$3", "RepeatedKey", "-KeyColumn 'Ticket'")]
    [InlineData("State,Opened¶New,$1¶Closed,$1¶New,$2¶Closed,$2¶New,$3¶Active,$3", "HistoryWithoutKey", "-KeyColumn")]
    [InlineData("SR Number,Changed,Status¶1-7,$1,New¶1-7,$2,Closed", "RepeatedKey", "'SR Number'")]
    [InlineData("Id,Timestamp,Verdict¶7,$1,0¶7,$2,1", "MixedKinds", "'Verdict' = '...'")]
    [InlineData("Id,Title,Created¶1,a,$1¶Second round,,¶2,b,$2", "RowsWithoutTime", "row 3")]
    [InlineData("Timestamp,Test,Ok¶$1,a,1¶$2,a,0", "MixedKinds", "'Ok' = '0'")]
    [InlineData("Timestamp,Test,State¶$1,a,green¶$2,a,red", "MixedKinds", "'green' and 'red'")]
    [InlineData("Id,Category,Created¶1,Bug,$1¶2,Task,$2", "MixedKinds", "'Category' = 'Bug'")]
    [InlineData("Created,Summary,Type¶$1,a,Bug¶$2,b, c,Bug¶$3,d,Bug", "RaggedRows", "row 3")]
    [InlineData("Created,Summary,Type¶$1,a,Bug¶$2,b,Bug¶$3,cut sh", "RaggedRows", "row 4")]
    [InlineData("Key,Created,Resolved¶A-1,$1,$2¶A-2,$2,31st of never", "UnreadResolvedDates", "row 3")]
    public void A_sign_that_the_answer_is_wrong_is_a_warning_with_an_id(string text, string id, string part) =>
        Assert.Contains(part, Warning(Dated(text), id), StringComparison.Ordinal);

    [Theory]
    [InlineData("Timestamp,Level,Text¶$1,ERROR,a¶$2,FATAL,b", 2)]
    [InlineData("Key,Resolution,Status,Created¶A-1,Fixed,Done,$1¶A-2,Won't Fix,Done,$2¶A-3,,Open,$3", 3)]
    [InlineData("Issue key,Status,Created¶A-1,Passed,$1¶A-2,Failed,$2", 2)]
    [InlineData("Bug ID,Actual result,Created¶1,The cart stays empty after login,$1¶2,The page does not load at all,$2", 2)]
    [InlineData("Id,Timestamp,Source¶1000,$1,a¶1000,$1,b¶1000,$2,a¶7,$3,a", 4)]
    [InlineData("Level,Date and Time,Event ID¶Error,$1,7,more¶Error,$1,7,text", 2)]
    [InlineData("Key,Created,Date found¶A-1,$1,$1¶A-2,$2,$2", 2)]
    [InlineData("Run,Timestamp,Passed,Failed¶r7,$1,51,9¶r9,$2,53,7", 16)]
    [InlineData("Id,Impact,Created¶1,Critical,$1¶2,Critical,$2¶3,Major,$3", 3)]
    [InlineData("Machine ID,Timestamp¶m1,$1¶m1,$2¶m2,$2", 3)]
    [InlineData("Call ID,Category,Opened¶c1,Bug,$1¶c1,Bug,$1¶c2,Bug,$2", 2)]
    [InlineData("started_at,finished_at,Total tests,Total failed,status¶$1,$2,50,3,failed¶$2,$3,50,0,passed¶$3,$3,52,7,failed", 10)]
    [InlineData("State,Opened¶New,$1¶Closed,$1¶New,$2¶New,$3", 4)]
    [InlineData("Date,Title,Status¶$1,a,Fixed¶$2,b,Deferred", 2)]
    [InlineData("Component,Week,Bugs¶UI,1,9¶UI,2,4¶API,1,7¶API,2,1", 21)]
    [InlineData("Severity,Week,Bugs¶1,1,9¶1,2,4¶2,1,7¶2,2,1", 21)]
    [InlineData("Week,Bugs,Outstanding bugs¶1,9,7¶2,4,10", 13)]
    public void A_clean_table_has_no_warning(string text, int failures) => Assert.Equal(failures, Dated(text).Clean.FailureCount);

    [Fact]
    public void A_filter_on_one_column_does_not_excuse_another()
    {
        string warning = Warning(Dated(Tickets, Where("Priority", "High")), "NotFailures");

        Assert.Contains("'Type' is 'Story' in 1 row", warning, StringComparison.Ordinal);
        Assert.DoesNotContain("Duplicate", warning, StringComparison.Ordinal);
    }

    [Fact]
    public void The_remedies_settle_the_warning()
    {
        var bugs = Where("Type", "Bug");

        Assert.Equal(1, Dated(Tickets, bugs with { Exclude = [Is("Resolution", "Duplicate")] }).Clean.FailureCount);
        Assert.Equal(2, Dated(Tickets, bugs with { Where = [.. bugs.Where, Is("Resolution", "*")] }).Clean.FailureCount);
    }

    [Fact]
    public void Weeks_that_start_again_only_below_the_sample_are_a_warning()
    {
        var rows =
            from year in Enumerable.Range(2024, 2)
            from week in Enumerable.Range(1, 52)
            from part in "ABCDEFG"
            select $"¶{year},{week},{part},{week * part % 5}";
        string text = "Year,Week,Component,Bugs" + string.Concat(rows);

        Assert.Contains("a new year", Warning(new Imported(text), "RestartingClock"));
        Assert.Contains("a new year", Warning(new Imported(text, new() { GroupBy = ["Component"] }), "RestartingClock"));
    }

    [Fact]
    public void The_newest_tickets_left_out_for_an_empty_cell_are_a_warning()
    {
        static string Tickets(string level, int first, int rows) => Export("", $"A-{{0}},{level},{{1}}", first, rows);
        const string Header = "Key,Level of need,Created";
        string lagging = Header + Tickets("2", 1, 20) + Tickets("", 21, 6) + Tickets("2", 27, 1) + Tickets("", 28, 6);
        var wanted = Where("Level of need", "2");

        Assert.Contains("12 rows", Warning(new Imported(lagging, wanted), "UntriagedTickets"));
        Assert.Contains("'Level of need'", Warning(new Imported(lagging, new() { VersionColumn = "Level of need" }), "UntriagedTickets"));
        Assert.Equal(21, new Imported(lagging, wanted with { Exclude = [Is("Level of need", "")] }).Clean.FailureCount);

        // Neither a column that was often empty, nor tickets that were found to be of another kind.
        Assert.Equal(20, new Imported(Header + Tickets("", 1, 20) + Tickets("2", 21, 20) + Tickets("", 41, 12), wanted).Clean.FailureCount);
        Assert.Equal(20, new Imported(Header + Tickets("2", 1, 20) + Tickets("3", 21, 12), wanted).Clean.FailureCount);
    }

    [Fact]
    public void A_filter_that_drops_every_open_ticket_is_a_warning()
    {
        const string Text = "Key,Status,Created,Resolved¶A-1,Done,$1,$2¶A-2,Open,$2,¶A-3,In Progress,$3,";

        Assert.Contains("-Where", Warning(Dated(Text, Where("Status", "Done")), "OpenTicketsLeftOut"));
        Assert.Contains("-Exclude", Warning(Dated(Text, new() { Exclude = [Is("Status", "Open", "In Progress")] }), "OpenTicketsLeftOut"));
        Assert.Equal(2, Dated(Text, new() { Exclude = [Is("Status", "Open")] }).Clean.FailureCount);
    }

    [Fact]
    public void A_ragged_row_is_seen_although_the_filter_drops_it() =>
        Assert.Contains("row 3", Warning(Dated("Summary,Type,Created¶a,Bug,$1¶b, c,Bug,$2¶d,Bug,$3", Where("Type", "Bug")), "RaggedRows"));

    [Fact]
    public void A_value_that_no_row_has_is_a_warning_in_either_filter()
    {
        Assert.Contains("'Hihg'", Warning(Dated(Tickets, new() { Where = [Is("Priority", "Low", "Hihg")] }), "UnmatchedValue"));
        Assert.Contains("-Exclude", Warning(Dated(Tickets, new() { Exclude = [Is("Resolution", "Dupe")] }), "UnmatchedValue"));

        // Low is only in a row that the other test rejects, and a pattern may match nothing.
        Assert.Equal(1, Dated(Tickets, new() { Where = [Is("Type", "Story"), Is("Priority", "High", "Low", "Block*")] }).Clean.FailureCount);
    }

    [Theory]
    [InlineData("Issue key,Created", "A-{0},{1}", 1000)]
    [InlineData("#,Tracker,Created", "{0},Bug,{1}", 500)]
    [InlineData("ID,Work Item Type,Created Date", "{0},Bug,{1}", 1000)]
    [InlineData("bug_id,opendate", "{0},{1}", 10_000)]
    [InlineData("", "{{\"iid\": {0}, \"created_at\": \"{1}\"}}", 20)]
    [InlineData("", "{{\"number\": {0}, \"createdAt\": \"{1}\"}}", 1000)]
    public void Exactly_as_many_rows_as_a_cap_is_a_warning(string header, string row, int cap)
    {
        Assert.Contains($"exactly {cap}", Warning(new Imported(Export(header, row, 1, cap)), "RowCap"));
        Assert.Equal(cap - 1, new Imported(Export(header, row, 1, cap - 1)).Clean.FailureCount);
    }

    [Fact]
    public void A_Redmine_export_without_a_closed_issue_is_a_warning()
    {
        string open = Export("#,Tracker,Status,Created", "{0},Bug,New,{1}", 1, 25);

        Assert.Contains("only open", Warning(Dated(open + "¶26,Bug,Feedback,$1"), "OnlyOpenTickets"));
        Assert.Equal(26, Dated(open + "¶26,Bug,Closed,$1").Clean.FailureCount);
    }

    [Theory]
    [InlineData("more-pages.json", "MorePages")]
    [InlineData("incomplete-search.json", "IncompleteResult")]
    [InlineData("filtered-rows.xlsx", "HiddenRows")]
    public void What_a_reader_noticed_stays_with_the_data(string file, string id) => Assert.NotEmpty(Warning(new Imported(Input(file)), id));

    [Fact]
    public void Groups_that_are_versions_or_formulas_are_a_warning()
    {
        var byPart = new ImportOptions { GroupBy = ["Part"] };

        Assert.Contains("-VersionColumn", Warning(Dated("Part,Created¶3.1.0,$1¶v3.2,$2", byPart), "GroupsAreVersions"));
        Assert.Contains("'=SUM(A1)'", Warning(Dated("Part,Created¶=SUM(A1),$1¶UI,$2", byPart), "FormulaName"));
        Assert.Empty(Dated("Part,Created¶=SUM(A1),$1¶UI,$2", byPart with { Name = "Shop" }).Warnings);
        Assert.Empty(Dated("Part,Created¶10.0.0.1,$1¶10.0.0.2,$2¶-1,$3¶---,$3", byPart).Warnings);
    }

    /// <summary>The message of the warning with this id, which was both shown and kept with the data.</summary>
    private static string Warning(Imported result, string id)
    {
        string message = Assert.Single(result.All[0].Warnings, warning => warning.Id == id).Message;
        Assert.Single(result.Warnings, message);
        return message;
    }
}
