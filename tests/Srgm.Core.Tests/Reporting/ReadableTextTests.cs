using Srgm.Core.Data;
using Srgm.Core.Reporting;

namespace Srgm.Core.Tests.Reporting;

public class ReadableTextTests
{
    [Theory]
    [InlineData(0.012345, "0.0123")]
    [InlineData(-12.345, "−12.3")]
    [InlineData(1234567.8, "1,234,568")]
    [InlineData(2.5e-7, "2.5e-7")]
    [InlineData(double.PositiveInfinity, "∞")]
    public void Numbers_keep_three_digits_and_every_whole_one(double value, string text) => Assert.Equal(text, Readable.Number(value));

    [Theory]
    [InlineData(0.934, 0.9, "93%")]
    [InlineData(0.9, 0.9, "90%")]
    [InlineData(0.8996, 0.9, "89.96%")]
    [InlineData(0.9741, 0.974, "97.4%")]
    [InlineData(0.9998, 0.9999, "99.98%")]
    [InlineData(1, 0.9, "over 99.9%")]
    [InlineData(0, 0.9, "under 0.1%")]
    public void A_chance_is_never_certain_and_stays_on_its_side_of_the_level(double chance, double level, string text) =>
        Assert.Equal(text, Readable.Chance(chance, level));

    [Fact]
    public void Days_round_to_weeks_and_months()
    {
        Assert.Equal(14, Readable.RoundDuration(18, new(TimeUnit.Days, null)));
        Assert.Equal(20, Readable.RoundDuration(18, Clock.Unknown));
    }

    [Fact]
    public void Characters_without_a_shape_are_spelt_out() =>
        Assert.Equal(@"a\n\u0000\u202E\uD800 é😀", Escape.Unprintable("a\n\0\u202E\uD800 é😀"));

    [Theory]
    [InlineData("@team #1", "`@team #1`")]
    [InlineData("`a`` b", "``` `a`` b ```")]
    public void A_name_cannot_close_its_code_span(string name, string span) => Assert.Equal(span, Escape.MarkdownCode(name));
}
