using System.Text;
using System.Text.RegularExpressions;
using Srgm.Core.Import.Tables;
using static Srgm.Core.Tests.Import.Imported;

namespace Srgm.Core.Tests.Import;

public class ResavedFileTests
{
    private const string Json = """[{"title": "Größe", "created": "2025-02-13 06:00"}, {"title": "x", "created": "2025-02-14 12:00"}]""";

    private static readonly (string Text, string Expected)[] Tables =
    [
        ("FN,FT\n1,4.5\n2,13.25\n3,130\n", "4.5 13.25 130"),
        ("Time,Failures\n2.5,9\n5,12\n7.5,0\n", "2.5:9 5:12 7.5:0"),
        ("Summary,Issue Type,Created\nGröße,Bug,2025-02-13 06:00\nCafé,Bug,2025-02-14 12:00\n", "0.25 1.5"),
    ];

    private static readonly Dictionary<string, Func<string, string>> Retypings = new()
    {
        ["semicolons"] = text => text.Replace(',', ';'),
        ["decimal commas"] = text => text.Replace(',', ';').Replace('.', ','),
        ["tabs"] = text => text.Replace(',', '\t'),
        ["spaces after commas"] = text => text.Replace(",", ", "),
        ["quotes"] = text => Regex.Replace(text, "[^,\n]+", "\"$0\""),
        ["a title"] = text => "Release 4, final\n\n" + text,
        ["empty columns and rows"] = text => text.Replace("\n", ",,\n") + ",,,\n",
        ["capitals"] = text => text.ToUpperInvariant(),
        ["small letters"] = text => text.ToLowerInvariant(),
        ["old Mac line ends"] = text => text.Replace('\n', '\r'),
        ["German dates"] = text => Regex.Replace(text, @"2025-02-(\d\d)", "$1.02.2025"),
        ["American dates"] = text => Regex.Replace(text, @"2025-02-(\d\d)", "2/$1/25"),
        ["named months"] = text => Regex.Replace(text, @"2025-02-(\d\d)", "$1 February 2025"),
    };

    public static TheoryData<string> Changes { get; } = [.. Retypings.Keys];

    [Theory]
    [MemberData(nameof(Changes))]
    public void A_table_typed_another_way_gives_the_same_data(string change) =>
        Assert.All(Tables, table => Assert.Equal(table.Expected, Sketch(new Imported(Retypings[change](table.Text)).Clean)));

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("windows-1252", false)]
    [InlineData("macintosh", false)]
    public void A_file_saved_in_another_encoding_gives_the_same_data(string name, bool marked)
    {
        Encoding encoding = TextEncodings.Named(name);
        foreach (var (text, expected) in Tables.Append((Json, "0.25 1.5")))
        {
            byte[] saved = [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(text.Replace("\n", "\r\n"))];
            Assert.Equal(expected, Sketch(new Imported(saved).Clean));
        }
    }

    [Theory]
    [InlineData("shift_jis", "No,発生日,件名\n1,2025-03-03,画面が止まる")]
    [InlineData("gb2312", "No,Found\n1,2025年3月3日")]
    [InlineData("windows-1251", "Неделя;Отказы\n1;9")]
    [InlineData("windows-1252", "number,state,opened_at\nFeë Béâ-Tuçän é,New,2025-03-03\nError ’s,Open,2025-03-04")]
    [InlineData("koi8-r", "<?xml version='1.0' encoding='KOI8-R'?><testsuite timestamp='2025-03-03'><testcase name='Корзина'/></testsuite>")]
    public void A_code_page_is_told_by_the_names_and_dates_that_it_gives(string name, string text) =>
        Assert.Equal(new FirstTable(text).Text, new FirstTable(TextEncodings.Named(name).GetBytes(text)).Text);

    [Fact]
    public void A_code_page_in_doubt_is_a_warning_only_where_words_choose_the_rows()
    {
        byte[] saved = TextEncodings.Named("1251").GetBytes("Team,Created\nКорзина,2025-03-03 06:00\nWeb,2025-03-04 12:00");

        Assert.Equal(1, new Imported(saved, Where("Team", "Web")).Clean.FailureCount);
        Assert.Contains("-Encoding", Assert.Single(new Imported(saved, new() { GroupBy = ["Team"] }).Warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("\"Key,Summary,Created\"¶\"A-1,Crash,2025-03-01\"¶\"A-2,Hang,2025-03-04\"¶")]
    [InlineData("\"Key;Summary;Created\"¶\"A-1;Crash;2025-03-01\"¶\"A-2;Hang;2025-03-04\"¶")]
    public void Rows_that_a_spreadsheet_joined_into_one_cell_are_refused_with_that_cause(string text) =>
        Assert.Contains("is a single cell", Assert.Single(new Imported(text).Errors).Message);
}
