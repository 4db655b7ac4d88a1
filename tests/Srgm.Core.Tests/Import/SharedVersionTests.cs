using Srgm.Core.Data;
using Srgm.Core.Import;
using static Srgm.Core.Tests.Import.Imported;

namespace Srgm.Core.Tests.Import;

public class SharedVersionTests
{
    private const string Release = "Version,Part,Created¶2.0;2.1,UI,$1¶2.1;2.0,API,$2¶2.1,UI,$3";

    [Theory]
    [InlineData(Release, "2.0<4.75 2.1")]
    [InlineData("Affects Version/s,Affects Version/s,Fix Version/s,Created¶2.0,2.1,3,$1¶2.1,,3,$2", "2.0<1.5 2.1")]
    [InlineData("OS Version,Fix Version/s,Created¶11,3.0,$1¶11,,$2", "3.0<1.5")]
    [InlineData("Version,Created¶,$1¶2.1,$2", "")]
    [InlineData("Version,Created¶2.0;2.1,$1¶2.1,$1¶2.2,$3", "2.1<4.75")]
    [InlineData("Version,Created¶2.0,2025-02-03¶2.1,2025-02-05", "2.0<2.5")]
    [InlineData("Issue key,Version,Created,Updated¶A-1,,$1,$1¶A-1,2.1,$1,$2¶A-2,2.1,$3,$3", "2.1")]
    [InlineData("Browser version,Version (OS),Created¶9,11,$1", null)]
    [InlineData("TimeCreated,Id,Version¶$1,1000,0", null)]
    [InlineData("Version,Week,Bugs¶2.1,2025-02-03,4¶2.1,2025-02-10,2", null)]
    public void Each_version_of_the_earliest_report_lasts_until_one_lacks_it_in_any_order_of_rows(string text, string? expected)
    {
        string[] lines = text.Split('¶');

        Assert.Equal(expected, Shared(Dated(text).Clean));
        Assert.Equal(expected, Shared(Dated(string.Join("¶", lines.Skip(1).Reverse().Prepend(lines[0]))).Clean));
    }

    [Fact]
    public void Lists_in_json_and_joined_files_count_too()
    {
        const string Jira = """{"issues": [{"fields": {"created": "$1", "versions": [{"name": "2.0"}, {"name": "2.1"}]}}]}""";

        Assert.Equal("2.0<1.5 2.1", Shared(Joined(Jira, "Version,Created¶2.1,$2").Clean));
    }

    [Fact]
    public void Only_a_data_sets_own_reports_count()
    {
        Assert.Equal(["2.0 2.1", "2.0<4.75 2.1"], Dated(Release, new() { GroupBy = ["Part"] }).All.Select(Shared));
        Assert.Equal("2.0 2.1", Shared(Dated(Release, Where("Part", "API")).Clean));
        Assert.Equal("2.1", Shared(Dated(Release, new() { Start = new DateTime(2025, 2, 6) }).Data));
        Assert.All(Dated(Release, new() { VersionColumn = "Version" }).All, data => Assert.Null(data.SharedVersions));
    }

    [Fact]
    public void It_follows_the_clock_and_is_saved_and_a_cut_forgets_what_came_later()
    {
        var data = Dated(Release, new() { Unit = TimeUnit.Hours }).Clean;
        var reshaped = new Importer(new() { Unit = TimeUnit.Days, Interval = new(1) }, _ => { }, WorkMonitor.None).Reshape(data)[0];
        var opened = SavedFormat.Open(SavedFormat.Save(writer => writer.WriteHistory(data)), SavedHistory.ReadHistory);

        Assert.Equal(
            ["2.0<114 2.1", "2.0<4.75 2.1", "2.0<90 2.1", "2.0<114 2.1", "2.0 2.1"],
            new[] { opened, reshaped, data.From(24), data.Until(114), data.Until(113) }.Select(Shared)
        );
    }

    [Theory]
    [InlineData(Release, true)]
    [InlineData("Version,Created¶2.1,$1¶2.2,$2", false)]
    [InlineData("Version,Created¶trunk,$1¶trunk,$2", false)]
    public void ReadAs_names_a_release_that_every_report_lists(string text, bool named) =>
        Assert.Equal(named, Dated(text).Clean.ReadAs.Contains("Every report lists version"));

    /// <summary>"2.0&lt;4 2.1" if a report at time 4 is the first to lack 2.0, and none lacks 2.1.</summary>
    private static string? Shared(FailureHistory data) =>
        data.SharedVersions is null
            ? null
            : string.Join(" ", data.SharedVersions.Select(v => v.Name + (double.IsFinite(v.Until) ? "<" + Wording.Number(v.Until) : "")));
}
