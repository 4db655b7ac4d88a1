using static Srgm.Core.Tests.Import.Imported;

namespace Srgm.Core.Tests.Import;

public class JoinTests
{
    [Fact]
    public void Joined_files_may_differ_in_form_and_overlap()
    {
        var data = Joined(
            "Issue key,Created,Resolved¶A-1,$1,¶A-2,$2,",
            "Resolved;Created;Issue key¶$3;$2;A-2¶;$3;A-3",
            "Issue key,Created,Resolved"
        ).Clean;

        Assert.Equal(("part", "0.25 1.5 4.75", 2), (data.Name, Sketch(data), data.Tickets.OpenCount));
    }

    [Fact]
    public void Joined_parts_are_doubted_only_if_they_do_not_add_up()
    {
        static string Page(int id) => $"{{\"total\": 3, \"issues\": [{{\"id\": {id}, \"created_on\": \"${id}\"}}]}}";
        static string Redmine(int first, int rows) => Export("#,Tracker,Created", "{0},Bug,{1}", first, rows);

        Assert.Equal(3, Joined(Page(1), Page(2), Page(3)).Clean.FailureCount);
        Assert.Equal(2, Joined(Page(1), Page(2), Page(2)).Warned("2 items of a result of 3").FailureCount);
        Assert.Equal(507, Joined(Redmine(1, 500), Redmine(501, 7)).Clean.FailureCount);
        Assert.Equal(1000, Joined(Redmine(1, 500), Redmine(501, 500)).Warned("in each part").FailureCount);
        Assert.Equal(3, Joined("Created¶$1¶$2", "Created¶$2").Warned("1 date in common").FailureCount);
        Assert.Equal(2, Joined("Created¶$1", "Created¶2025-02-05").Warned("time of day").FailureCount);
    }

    [Fact]
    public void Numbers_join_end_to_end_and_only_with_their_like()
    {
        Assert.Equal("4 13 20", Sketch(Joined("Gap¶4¶9", "Gap¶7").Clean));
        Joined("Gap (h)¶4¶9", "Gap (s)¶7").Refused("CannotJoin");
        Joined("Seconds¶1 4 1¶2 9 1", "Hours¶1 7 1¶2 3 1").Refused("CannotJoin", "Hours");
        Joined("Created¶$1", "FT¶7").Refused("CannotJoin");
        Joined("Created¶$1", "Created¶$2¶32/13/2025").Refused("InvalidCell", "part2.csv, row 3");
    }
}
