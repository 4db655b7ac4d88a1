using static Srgm.Core.Tests.Import.Imported;

namespace Srgm.Core.Tests.Import;

public class WorkbookTests
{
    private static readonly object[][] Weekly = [["Release 4"], [], ["", "T", "FC"], ["", 1.0, 9.0], [], ["", 2.0, "4"], ["", "Total", 13.0]];

    [Theory]
    [InlineData(false, 45691)]
    [InlineData(true, 44229)]
    public void Both_date_systems_give_the_same_dates(bool from1904, double third)
    {
        var data = new Imported(Workbooks.Xlsx(from1904, ("Bugs", [["Opened"], [new Serial(third + 0.25)], [new Serial(third + 1.5)]]))).Clean;

        Assert.Equal(("0.25 1.5", new DateTime(2025, 2, 3)), (Sketch(data), data.Clock.Start.Value));
    }

    [Fact]
    public void A_time_of_day_in_its_own_column_joins_the_date() => Assert.Equal("0.25 1.5", Sketch(new Imported(Workbooks.Xlsx(false,
        ("Log", [["Date", "Time"], [new Serial(45691), new Serial(0.25)], [new Serial(45692), new Serial(0.5)]]))).Clean));

    [Fact]
    public void Titles_empty_rows_and_totals_are_left_out_in_both_formats()
    {
        Assert.Equal("1:9 2:4", Sketch(new Imported(Workbooks.Xlsx(false, ("Sheet1", Weekly))).Clean));
        Assert.Equal("1:9 2:4", Sketch(new Imported(Workbooks.Xls(Weekly)).Clean));
    }

    [Fact]
    public void A_bad_sheet_costs_one_error_and_a_sheet_of_notes_none()
    {
        var result = new Imported(Workbooks.Xlsx(false,
            ("Notes", [["For the release meeting"]]), ("Bad", [["T", "CFC"], [1.0, 9.0], [2.0, 8.0], [3.0, 9.0]]), ("Good", Weekly)));

        Assert.Equal("Good", Assert.Single(result.All).Name);
        Assert.Contains("sheet 'Bad', row 3", Assert.Single(result.Errors).Message, StringComparison.Ordinal);
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void Dates_that_a_spreadsheet_half_converted_are_a_warning() => Assert.Equal(3, new Imported(Workbooks.Xlsx(false,
        ("Bugs", [["Created"], [new Serial(45718)], ["14/02/2025"], ["17/04/2025"]]))).Warned("swapped").FailureCount);

    [Fact]
    public void Another_kind_of_archive_is_named() => new Imported(Workbooks.Zip([("bugs.csv", "FT")])).Refused("UnsupportedFormat", "zip");
}
