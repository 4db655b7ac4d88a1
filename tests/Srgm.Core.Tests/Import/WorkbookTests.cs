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
    public void A_short_last_sheet_is_joined_and_a_sheet_of_notes_is_not() => Assert.Equal("0.25 1.5 2.25 4.75", Sketch(new Imported(Workbooks.Xlsx(false,
        ("February", [["Created"], [new Serial(45691.25)], [new Serial(45692.5)], [new Serial(45693.25)]]),
        ("Notes", [["For the release meeting"]]),
        ("Rest", [["Created"], [new Serial(45695.75)]])), new() { Join = true }).Clean));

    [Fact]
    public void Dates_that_a_spreadsheet_half_converted_are_a_warning() => Assert.Equal(3, new Imported(Workbooks.Xlsx(false,
        ("Bugs", [["Created"], [new Serial(45718)], ["14/02/2025"], ["17/04/2025"]]))).Warned("swapped").FailureCount);

    [Theory]
    [InlineData("date-system-1904.xlsx")]
    [InlineData("strict-open-xml.xlsx")]
    [InlineData("column-without-width.xlsx")]
    public void Each_edition_of_the_format_gives_the_same_rows(string name) =>
        Assert.Equal(["A-1", "2025-01-08 02:42:36", "Bug"], new FirstTable(Input(name)).Cells[1]);

    [Theory]
    [InlineData("[$-409]d\\-mmm;@", "2025-02-03 06:00:00")]
    [InlineData("[h]:mm", "45691.06:00:00")]
    [InlineData("0.0 \"days\"", "45691.25")]
    [InlineData("\"Day \"General", "45691.25")]
    [InlineData("[Red]_-#,##0", "45691.25")]
    public void The_format_tells_a_date_from_a_number(string format, string expected) =>
        Assert.Equal(expected, new FirstTable(Workbooks.Sheet("<sheetData><row><c s='1'><v>45691.25</v></c></row></sheetData>", format)).Cells[0][0]);

    [Fact]
    public void Shared_texts_join_their_runs_and_formulas_give_their_values() => Assert.Equal("Failure time¶4", new FirstTable(Workbooks.Sheet(
        "<sheetData><row><c t='s'><v>1</v></c></row><row><c><f>2+2</f><v>4</v></c><c t='e'><v>#N/A</v></c></row></sheetData>",
        texts: "<si/><si><r><t>Failure</t></r><r><t> </t></r><r><t>time</t></r><rPh><t>reading</t></rPh></si>")).Text);

    [Fact]
    public void Cells_that_are_only_formatted_are_no_part_of_the_table()
    {
        var rows = new FirstTable(Input("formatted-corners.xlsx"));

        Assert.Equal((20, 2), (rows.Cells.Count, rows.Table.Sample[0].Cells.Length));
    }

    [Fact]
    public void Hidden_rows_are_read_with_a_warning() =>
        Assert.Equal(40, new Imported(Input("filtered-rows.xlsx")).Warned("hidden row").FailureCount);

    [Fact]
    public void A_merged_label_stands_in_each_of_its_rows_and_a_merged_sum_in_one() => Assert.Equal(
        "Week|Module|Found|Hours¶1|Cart|5|40¶1|Map|4|",
        new FirstTable(Workbooks.Merged([["Week", "Module", "Found", "Hours"], [1.0, "Cart", 5.0, 40.0], ["", "Map", 4.0]], "A2:A3", "D2:D3")).Text);

    [Fact]
    public void A_report_with_a_row_for_each_step_is_one_failure() => Assert.Equal(2, new Imported(Workbooks.Merged(
        [["Id", "Created", "Step"], ["B1", new Serial(45691), "Open"], ["", "", "Click"], ["B2", new Serial(45692), "Open"]],
        "A2:A3", "B2:B3")).Warned("merged").FailureCount);

    [Theory]
    [InlineData(1_000_001)]
    [InlineData(9_000_000)]
    public void A_huge_cell_is_refused(int length) =>
        new Imported(Workbooks.Xlsx(false, ("Bugs", [["FT"], [4.0, new string('x', length)]]))).Refused("CellTooLarge");

    [Fact]
    public void An_old_workbook_that_claims_a_billion_rows_is_refused_unread()
    {
        byte[] opening = [0x09, 0x08, 16, 0, 0, 6, 0x10, 0, .. new byte[12]],
            dimensions = [0, 2, 14, 0, .. new byte[4], .. BitConverter.GetBytes(1 << 30), 0, 0, 1, 0, 0, 0];

        var refusal = Assert.Single(new Imported([.. opening, .. dimensions, 0x0A, 0, 0, 0, 0]).Errors);

        Assert.Equal("DamagedWorkbook", refusal.Id);
        Assert.Contains("claims more cells", refusal.InnerException.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Another_kind_of_archive_is_named() => new Imported(Workbooks.Zip([("bugs.csv", "FT")])).Refused("UnsupportedFormat", "zip");
}
