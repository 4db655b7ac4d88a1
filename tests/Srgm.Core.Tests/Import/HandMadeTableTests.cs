using static Srgm.Core.Tests.Import.Imported;

namespace Srgm.Core.Tests.Import;

public class HandMadeTableTests
{
    [Theory]
    [InlineData("Week,1,2,3¶Defects,9,7,8", "Week|Defects¶1|9¶2|7¶3|8")]
    [InlineData("Release 4¶,Week 1,Week 2,Week 3,Total¶Found,9,7,8,24¶Fixed,4,3,,7", "Week|Found|Fixed¶1|9|4¶2|7|3¶3|8|")]
    [InlineData("Measure;2025-03-03;2025-03-10;2025-03-17¶Bugs;9;7;8", "Date|Bugs¶2025-03-03|9¶2025-03-10|7¶2025-03-17|8")]
    [InlineData("Module,W1,W2,W3¶Cart,5,,1¶Map,4,7,7¶Total,9,7,8", "Week|Module|New failures¶1|Cart|5¶1|Map|4¶2|Cart|0¶2|Map|7¶3|Cart|1¶3|Map|7")]
    [InlineData("Week,Defects,¶,Found,Fixed¶1,9,4", "Week|Found|Fixed¶1|9|4")]
    [InlineData("Week,Cart,,Map,¶,Found,Fixed,Found,Fixed¶1,9,4,2,1", "Week|Cart Found|Cart Fixed|Map Found|Map Fixed¶1|9|4|2|1")]
    [InlineData("Interval (h),Failures¶0-10,9¶10-25,7", "Interval (h)|Failures¶10|9¶25|7")]
    [InlineData("Range,Failures¶101 – 107 days,9¶108 – 114 days,7", "End (days)|Failures¶7|9¶14|7")]
    [InlineData("Year,Week,Bugs¶2024,52,9¶2025,1,7¶,2,8", "Year|Week|Bugs¶2024|2024-12-23|9¶2025|2024-12-30|7¶|2025-01-06|8")]
    [InlineData("Year,Month,Bugs¶2024,12,9¶2025,Jan,7", "Year|Month|Bugs¶2024|2024-12|9¶2025|Jan 2025|7")]
    [InlineData("Hours,0-10,10-20,20-30¶Failures,9,7,8", "Hours|Failures¶10|9¶20|7¶30|8")]
    [InlineData("Row Labels,Count of Key¶2024,9¶Qtr4,9¶Dec,9¶2025,7¶Qtr1,7¶Jan,7", "Row Labels|Count of Key¶Dec 2024|9¶Jan 2025|7")]
    public void A_table_gets_a_row_for_each_observation(string text, string expected) => Assert.Equal(expected, new FirstTable(text).Text);

    [Theory]
    [InlineData("Year,Week,Bugs¶2025,1,9¶2025,2,7")]
    [InlineData("Version,Failures¶1-2,9¶4-7,7")]
    [InlineData("Module,Lines,Bugs,Tests¶Cart,900,4,3¶Map,300,2,1")]
    public void A_plain_table_stays_as_it_is(string text) => Assert.Equal(text.Replace(',', '|'), new FirstTable(text).Text);

    [Theory]
    [InlineData("")]
    [InlineData("¶Average,4.5,3.5,4")]
    [InlineData("¶Insgesamt,9,7,8")]
    public void Rows_of_parts_are_added_up_aloud_without_their_totals(string last) =>
        Assert.Equal("1:9 2:7 3:8", Sketch(new Imported("Module,W1,W2,W3¶Cart,5,,1¶Map,4,7,7" + last).Warned("added up")));

    [Fact]
    public void A_count_under_an_empty_heading_does_not_vanish()
    {
        new Imported("Week,1,2,,4,5¶Defects,9,7,8,3,1").Refused("InvalidCell", "column 4");
        Assert.Equal("1:9 2:7 3:8", Sketch(new Imported("Week,1,2,3,¶Defects,9,7,8,24").Warned("with 'Week' empty")));
    }

    [Fact]
    public void A_bad_cell_across_the_page_is_named_by_its_column() =>
        new Imported("Week,1,2,3,4¶Defects,9,7,-8,1").Refused("InvalidCount", "column 4");

    [Theory]
    [InlineData("FT¶3 h¶12.5 h¶2 days", "3 12.5 48")]
    [InlineData("Week,Failures¶2024-W52,9¶2025-W01,7¶2025-W02,8", "7:9 14:7 21:8")]
    [InlineData("Created,Count¶2025-03-08T00:00:00-08:00,9¶2025-03-09T00:00:00-08:00,7¶2025-03-10T00:00:00-07:00,8", "1:9 2:7 3:8")]
    public void Cells_may_hold_units_weeks_and_midnights(string text, string expected) => Assert.Equal(expected, Sketch(new Imported(text).Data));
}
