using Srgm.Core.Import;
using static Srgm.Core.Tests.Import.Imported;

namespace Srgm.Core.Tests.Import;

public class AllowEmptyTests
{
    private static readonly ImportOptions February = new()
    {
        AllowEmpty = true,
        Start = new DateTime(2025, 2, 1),
        End = new(date: new DateTime(2025, 3, 1)),
    };

    [Theory]
    [InlineData("Priority,Created¶High,$1¶Low,$2")]
    [InlineData("Priority,Created")]
    [InlineData("[]")]
    public void No_matching_row_is_no_failures_only_when_allowed(string text)
    {
        var blockers = February with { Where = [Is("Priority", "Blocker")] };

        Assert.Equal("/28", Sketch(Dated(text, blockers).Clean));
        Assert.Single(Dated(text, blockers with { AllowEmpty = false }).Errors);
    }

    [Fact]
    public void Allowing_no_failures_does_not_excuse_a_mistake()
    {
        Assert.Equal(0, Dated("Priority,Created¶High,$1", February with { Where = [Is("Priority", "Hihg")] }).Warned("'Hihg'").FailureCount);
        Assert.Equal(0, Dated("Priority,Created¶High,$1", February with { Where = [Is("Priority", "")] }).Warned("no row has ''").FailureCount);
        new Imported("", February).Refused("NoFailures");
        new Imported("Unauthorized", February).Refused("NoFailures");
        new Imported("Priority,Created", February with { Where = [Is("Prio", "High")] }).Refused("ColumnNotFound");
        Dated("Created¶$1", February with { Start = null }).Refused("InvalidOption", "-Start");
    }

    [Fact]
    public void A_bug_from_before_the_start_is_still_open_in_empty_data()
    {
        var data = new Imported("Created,Resolved¶2025-01-10,", February).Warned("before -Start");

        Assert.Equal((0, 28, 1), (data.FailureCount, data.EndTime, data.Tickets.OpenCount));
    }
}
