using System.Globalization;
using Srgm.Core.Import;
using static Srgm.Core.Tests.Import.Imported;

namespace Srgm.Core.Tests.Import;

public class MissingYearTests
{
    [Theory]
    [InlineData("3-Mar|4-Mar|6-May", "2025-03-01", "2025-03-03|2025-03-04|2025-05-06")]
    [InlineData("Dec 30|Dec 31|Jan 2", "2024-12-01", "2024-12-30|2024-12-31|2025-01-02")]
    [InlineData("Jan 2|Dec 31|Dec 30", "2024-12-01", "2024-12-30|2024-12-31|2025-01-02")]
    [InlineData("Jan 5|Jan 9", "2024-12-20", "2025-01-05|2025-01-09")]
    [InlineData("Jan 5|Aug 20", "2025-01-01", "2025-01-05|2025-08-20")]
    [InlineData("Mar 3|Jul 3|Nov 3|Mar 3|Jul 3", "2024-03-01", "2024-03-03|2024-07-03|2024-11-03|2025-03-03|2025-07-03")]
    [InlineData("Feb 3|Oct 3|Jan 3|Nov 3|Apr 3", "2024-09-01", "2024-10-03|2024-11-03|2025-01-03|2025-02-03|2025-04-03")]
    [InlineData("3月3日|3月9日", "2025-03-01", "2025-03-03|2025-03-09")]
    public void Dates_without_a_year_take_it_from_the_start(string cells, string start, string expected)
    {
        string File(string dates) => "Id,Created¶" + string.Join("¶", dates.Split('|').Select((date, i) => $"K-{i},{date}"));
        ImportOptions options = new() { Start = DateTime.Parse(start, CultureInfo.InvariantCulture) };

        Assert.Equal(Sketch(new Imported(File(expected), options).Data), Sketch(new Imported(File(cells), options).Data));
    }

    [Fact]
    public void A_leap_day_in_the_wrong_year_is_refused() =>
        new Imported("Created¶Feb 27 06:00¶Feb 29 06:00", new() { Start = new DateTime(2025, 2, 1) }).Refused("InvalidCell", "2025");
}
