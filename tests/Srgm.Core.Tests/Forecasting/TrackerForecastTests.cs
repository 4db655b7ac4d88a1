using MathNet.Numerics.Distributions;
using Srgm.Core.Data;
using Srgm.Core.Forecasting;

namespace Srgm.Core.Tests.Forecasting;

/// <summary>The combined forecast at the present: surges, silences, the days of the week and other versions.</summary>
public class TrackerForecastTests
{
    private static readonly DateTime Monday = new(2024, 1, 1);

    internal static FailureHistory Counts(IEnumerable<int> counts, TimeUnit? dated = null)
    {
        var data = Fits.Counts([.. counts]);
        return dated is null ? data : data with { Clock = new(dated, Monday) };
    }

    private static FailureHistory Days(int days, Func<int, double> rate, int seed = 1)
    {
        var random = new Random(seed);
        return Counts(Enumerable.Range(0, days).Select(day => rate(day) > 0 ? Poisson.Sample(random, rate(day)) : 0), TimeUnit.Days);
    }

    private static double AtMost(FailureHistory data, double horizon, double count) =>
        new CombinedForecast(data).Distribution(data.EndTime, horizon).AtMost(count);

    private static IEnumerable<int> Zeros(int count) => Enumerable.Repeat(0, count);

    [Theory]
    [InlineData(28, false)]
    [InlineData(28, true)]
    [InlineData(300, false)]
    [InlineData(300, true)]
    public void A_surge_after_a_silence_is_followed_at_once(int quietWeeks, bool dated) =>
        Assert.InRange(AtMost(Counts([5, 3, 1, .. Zeros(quietWeeks), 20], dated ? TimeUnit.Weeks : null), 1, 3), 0, 0.4);

    [Theory]
    [InlineData(8, false)]
    [InlineData(8, true)]
    [InlineData(12, false)]
    [InlineData(12, true)]
    public void A_surge_too_thin_for_any_one_day_is_followed_too(int days, bool dated)
    {
        // Sixty failures that die out by day 45, and from day 100 one on every day.
        var early = Enumerable.Range(0, 60).Select(i => 0.1 - (12 * Math.Log(1 - (i / 60.5))));
        var data = FailureHistory.FromTimes("x", [.. early, .. Enumerable.Range(100, days).Select(day => day + 0.5)], 100 + days);
        var counts = new CombinedForecast(dated ? data with { Clock = new(TimeUnit.Days, Monday) } : data).Failures(7, 0.9);
        Assert.InRange(7, counts.Lower, counts.Upper);
        Assert.InRange(counts.Median, 2, 10);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_few_old_reports_do_not_hide_the_present(bool dated)
    {
        int[] month = [.. Enumerable.Range(0, 30).Select(day => day % 10 < 7 ? 1 : 0)];
        var counts = new CombinedForecast(Counts([1, .. Zeros(600), 1, .. Zeros(500), .. month], dated ? TimeUnit.Days : null)).Failures(30, 0.9);
        Assert.InRange(counts.Median, 7, 42);
        Assert.InRange(30, counts.Lower, counts.Upper);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_rising_rate_is_followed(bool dated)
    {
        static double Mean(int week) => 5 * Math.Pow(1.1, week);
        var data = Counts(Enumerable.Range(0, 20).Select(week => (int)Math.Round(Mean(week))), dated ? TimeUnit.Weeks : null);
        var counts = new CombinedForecast(data).Failures(4, 0.9);
        Assert.InRange(Enumerable.Range(21, 4).Sum(Mean), counts.Lower, counts.Upper);
    }

    [Fact]
    public void Empty_time_before_the_first_failure_changes_nothing()
    {
        var random = new Random(3);
        double[] times = [.. Enumerable.Range(0, 80).Select(_ => Exponential.Sample(random, 1.0 / 60) % 200).Order()];
        foreach (var grouping in new Func<FailureHistory, FailureHistory>[] { data => data, data => data.Grouped(1, out _) })
        {
            double Probability(int before) =>
                AtMost(
                    grouping(FailureHistory.FromTimes("x", [.. times.Select(time => before + time)], before + 200) with
                    {
                        Clock = new(TimeUnit.Days, Monday.AddDays(-before)),
                    }),
                    30,
                    3
                );

            Assert.Equal(Probability(0), Probability(3700), 1e-6);
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_quiet_day_never_lowers_the_chance_of_passing_by_more_than_a_hundredth(int form)
    {
        var random = new Random(form);
        for (int run = 0; run < 6; run++)
        {
            double length = random.Next(20, 500), decay = (5 * random.NextDouble()) - 1, start = 0.1 * Math.Pow(30, random.NextDouble());
            double weekend = run % 2 == 0 ? 1 : 0.2, bursts = 0.5 * Math.Pow(40, random.NextDouble());
            double[] times =
            [
                .. Enumerable.Range(0, (int)length).SelectMany(day => Enumerable
                    .Range(0, Poisson.Sample(random, 1e-9 + (start * Math.Exp(-decay * day / length) * (day % 7 > 4 ? weekend : 1) * Gamma.Sample(random, bursts, bursts))))
                    .Select(_ => day + random.NextDouble())).Order(),
            ];
            var data = FailureHistory.FromTimes("x", times, length) with { Clock = form % 2 == 0 ? new(TimeUnit.Days, Monday) : Clock.Unknown };
            data = form < 2 ? data : data.Grouped(1, out _);

            CombinedForecast[] days = [.. Enumerable.Range(0, 8).Concat([40, 41]).Select(quiet => new CombinedForecast(data.Until(length + quiet)))];
            foreach (var (horizon, level) in new[] { (7, 0.9), (28, 0.5), (28, 0.9), (91, 0.8) })
            {
                double limit = days[3].Distribution(length + 3, horizon).Quantile(level);
                double[] chances = [.. days.Select(day => day.Distribution(day.Data.EndTime, horizon).AtMost(limit))];
                Assert.All(chances.Zip(chances.Skip(1)), pair => Assert.InRange(pair.Second, pair.First - 0.01, 1));
            }
        }
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(6)]
    public void Each_quiet_day_after_what_may_be_a_surge_raises_the_chance_of_a_quiet_week(int surge)
    {
        var data = Counts([1, .. Zeros(68), 1, 0, 1, 1, .. Zeros(9), surge]);
        double[] chances = [.. Enumerable.Range(0, 6).Select(quiet => AtMost(data.Until(data.EndTime + quiet), 7, 0))];
        Assert.Equal(chances.Order(), chances);
    }

    [Fact]
    public void A_weekend_is_as_much_quieter_as_the_data_shows()
    {
        static double Ratio(FailureHistory data)
        {
            // The data ends with a Friday.
            var forecast = new CombinedForecast(data).Estimate;
            return forecast.ExpectedFailures(data.EndTime + 2, 2) / forecast.ExpectedFailures(data.EndTime, 2);
        }

        Assert.InRange(Ratio(Days(180, day => day % 7 > 4 ? 1 : 3)), 2.1, 4.3);
        Assert.InRange(Ratio(Days(180, _ => 3)), 0.95, 1.05);
        Assert.InRange(Ratio(Days(180, day => day == 96 ? 300 : 1)), 0.9, 1.1);
    }

    [Fact]
    public void A_weekend_does_not_meet_a_target_that_must_hold_from_then_on()
    {
        var forecast = new CombinedForecast(Days(180, day => day % 7 > 4 ? 0.02 : 3));
        Assert.True(forecast.Reliability(180, 1, 0.9).Value > 0.8);
        Assert.Equal(ReleaseOutcome.Unreachable, ReleaseTime.ForReliability(forecast, 0.8, 1, 0.9, WorkMonitor.None).Outcome);
    }

    [Fact]
    public void The_unit_of_dated_data_changes_nothing()
    {
        var days = Days(200, day => (day % 7 > 4 ? 0.3 : 1) * (day % 50 < 10 ? 3 : 0.5));
        var hours = FailureHistory.FromCounts("x", [.. days.IntervalEnds.Select(end => 24 * end)], days.IntervalCounts) with
        {
            Clock = new(TimeUnit.Hours, Monday),
        };
        Assert.Equal(new CombinedForecast(days).Failures(10, 0.9).Expected, new CombinedForecast(hours).Failures(240, 0.9).Expected, 1e-4);
    }

    [Fact]
    public void A_newer_version_lowers_a_release_and_an_older_one_raises_it()
    {
        var release = Days(120, day => day % 40 < 15 ? 1.2 : 0.1);
        double[] own = [.. release.IntervalCounts.SelectMany((count, day) => Enumerable.Repeat(day + 0.5, count))];
        double Expected(string other, double from) =>
            new CombinedForecast(release with
            {
                Versions = new([new("2.9", own), new(other, [.. Enumerable.Range(0, 60).Select(i => from + (i / 2.0))])], 0, 0, 120),
            }).Failures(90, 0.9).Expected;

        double alone = Expected("2.10", from: 121);
        Assert.Equal(alone, Expected("1.0", from: 500));
        Assert.InRange(Expected("2.10", from: 90), 0, 0.8 * alone);
        Assert.InRange(Expected("2.9.1", from: 90), 0, 0.9 * Expected("2.10", from: 90));
        Assert.InRange(Expected("2.9-beta", from: 90), 1.2 * alone, double.MaxValue);
    }

    [Fact]
    public void A_young_series_fades_if_it_is_one_release_and_goes_on_if_its_versions_are_mixed()
    {
        var young = Days(200, day => day % 40 < 15 ? 1.2 : 0.1);
        double Median(params SharedVersion[]? shared) =>
            new CombinedForecast(young with { SharedVersions = shared }).Failures(180, 0.9).Median;

        double unknown = Median(null);
        Assert.InRange(Median(new SharedVersion("2.9", double.PositiveInfinity)), 0, 0.9 * unknown);
        Assert.InRange(Median(new SharedVersion("2.9", Until: 50)), 1.1 * unknown, double.MaxValue);
        Assert.Equal(Median([]), Median(new SharedVersion("2.9", Until: 50)));
        Assert.Equal(unknown, Median(new SharedVersion("unspecified", double.PositiveInfinity)));
    }

    [Fact]
    public void A_version_that_comes_after_the_cut_does_not_reach_the_forecast()
    {
        var tracker = Days(300, day => day % 40 < 15 ? 1.2 : 0.1);
        CountForecast At200(double until) =>
            new CombinedForecast((tracker with { SharedVersions = [new("2.9", until)] }).Until(200)).Failures(90, 0.9);

        Assert.Equal(At200(double.PositiveInfinity), At200(200.5));
        Assert.NotEqual(At200(double.PositiveInfinity), At200(199.5));
    }

    [Fact]
    public void Years_of_steady_reports_outweigh_a_version_number_that_never_changes()
    {
        // Each stretch of 40 days expects 15 × 1.2 + 25 × 0.1 = 20.5 reports.
        var product = Days(1600, day => day % 40 < 15 ? 1.2 : 0.1) with { SharedVersions = [new("1.0", double.PositiveInfinity)] };
        Assert.InRange(new CombinedForecast(product).Failures(120, 0.9).Median, 0.7 * 61.5, 1.3 * 61.5);
    }

    [Theory]
    [InlineData("2.10", "2.9", 1)]
    [InlineData("v3", "2.9.9", 1)]
    [InlineData("4.0-ALPHA", "4.0.0", -1)]
    [InlineData("1.0-rc2", "1.0-rc1", 1)]
    [InlineData("Sprint 9", "Sprint 12", -1)]
    [InlineData("api-3.0", "ui-1.0", 0)]
    [InlineData("trunk", "1.0", 0)]
    public void Versions_are_ordered_as_people_read_them(string one, string other, int order) =>
        Assert.Equal(order, Math.Sign(VersionName.Of(one).Compare(VersionName.Of(other))));
}
