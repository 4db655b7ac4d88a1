using System.Globalization;
using System.Xml.Linq;
using OxyPlot;
using Srgm.Core.Data;
using Srgm.Core.Estimation;
using Srgm.Core.Models;
using Srgm.Core.Reporting;

namespace Srgm.Core.Tests.Reporting;

public class ChartTests
{
    [Theory]
    [InlineData("MeanValue")]
    [InlineData("Intensity")]
    [InlineData("Density")]
    [InlineData("Distribution")]
    [InlineData("DetectionRate")]
    [InlineData("Reliability")]
    public void Curves_follow_the_formulas_of_Goel_and_Okumoto(string kind)
    {
        var fit = Fit(Samples.ThirtyFailures739h(), "GoelOkumoto");
        double a = fit.Estimate.Values[0], b = fit.Estimate.Values[1];
        Assert.All(Draw(Enum.Parse<ChartKind>(kind), fit.Data, fit).Marks[0].Points, point =>
        {
            double left = Math.Exp(-b * point.X), expected = kind switch
            {
                "MeanValue" => a * (1 - left),
                "Intensity" => a * b * left,
                "Density" => b * left,
                "Distribution" => 1 - left,
                "DetectionRate" => b,
                _ => Math.Exp(-a * Math.Exp(-b * fit.Data.EndTime) * (1 - left)),
            };
            Assert.Equal(expected, point.Y, 1e-9);
        });
    }

    [Fact]
    public void A_rate_that_is_infinite_at_the_start_does_not_flatten_the_chart()
    {
        var fit = Fit(Samples.ThirtyFailures739h(), "PowerLaw");
        var chart = Draw(ChartKind.Intensity, fit.Data, fit);
        Assert.InRange(chart.Y!.Maximum, 0.1, 0.3);
        Assert.Contains("off the top", chart.Note);
    }

    [Theory]
    [InlineData(0, 136, false, 0, 140, 20)]
    [InlineData(0, 30.0000001, true, 0, 30, 5)]
    [InlineData(0, 3, true, 0, 3, 1)]
    [InlineData(0, 0.0153, false, 0, 0.016, 0.002)]
    [InlineData(-9.9, 2.94, false, -10, 4, 2)]
    [InlineData(1234, 1261, true, 1230, 1265, 5)]
    public void A_scale_starts_and_ends_on_a_tick(double low, double high, bool whole, double minimum, double maximum, double step)
    {
        var scale = Scale.Around("", low, high, whole);
        Assert.Equal([minimum, maximum, step], [scale.Minimum, scale.Maximum, scale.Step!.Value], (a, b) => Math.Abs(a - b) < 1e-12);
    }

    [Fact]
    public void The_observed_rate_keeps_counted_intervals_whole()
    {
        var data = FailureHistory.FromCounts("counts", [1, 2, 10], [3, 1, 4]);
        Assert.Equal([new(0, 0), new(0, 2), new(2, 2), new(2, 0.5), new(10, 0.5), new(10, 0)], DataCharts.ObservedRate(data).Points);
    }

    [Fact]
    public void Thinning_keeps_the_ends_and_every_extreme()
    {
        var thin = Enumerable.Range(0, 100_000).Select(i => new DataPoint(i, i == 51_234 ? 9 : i == 51_235 ? -9 : 0)).Thin(100_000, WorkMonitor.None);
        Assert.InRange(thin.Length, 4, 1200);
        Assert.Equal([new(51_234, 9), new(51_235, -9)], thin.Where(point => point.Y != 0));
        Assert.Equal((0, 99_999), (thin[0].X, thin[^1].X));
    }

    [Theory]
    [InlineData(1e-9)]
    [InlineData(1e12)]
    public void Every_kind_is_small_valid_SVG_for_many_failures_in_any_unit(double scale)
    {
        var data = FailureHistory.FromTimes("many", [.. Enumerable.Range(1, 20_000).Select(i => -scale * Math.Log(1 - (i / 21_000.0)))]);
        var fit = Fit(data, "GoelOkumoto");
        Assert.All(Enum.GetValues<ChartKind>().Except([ChartKind.UPlot, ChartKind.Backlog]), kind =>
        {
            var chart = Draw(kind, data, kind is ChartKind.Forecast or ChartKind.Reliability ? null : fit);
            string svg = ChartSheet.Standalone([(chart, data.Name)], 760, WorkMonitor.None);
            Assert.Equal("svg", XElement.Parse(svg).Name.LocalName);
            Assert.InRange(svg.Length, 1_000, 50_000);
        });
    }

    [Fact]
    public void Times_too_large_for_an_axis_are_refused()
    {
        var chart = Draw(ChartKind.Laplace, Samples.AttSystemT(), null) with { X = new("Time", 0, 1e304) };
        Assert.Equal("CannotDrawChart", Assert.Throws<SrgmException>(() => ChartSheet.Inline(chart, 380)).Id);
    }

    [Theory]
    [InlineData("2025-03-05", 20, 200, "10 Mar|17 Mar|24 Mar", "Date (2025)")]
    [InlineData("2025-11-20", 100, 250, "1 Dec|1 Jan|1 Feb", "Date (2025–2026)")]
    [InlineData("2025-11-20", 500, 200, "Jan 2026|Jul 2026|Jan 2027", "Date")]
    [InlineData("2025-03-05T09:10", 0.125, 200, "10:00|11:00|12:00", "Time on 5 Mar 2025")]
    [InlineData("2019-06-01", 2000, 150, "2020|2022|2024", "Date")]
    public void Date_ticks_fall_on_round_dates(string start, double days, int pixels, string labels, string title)
    {
        var first = DateTime.Parse(start, CultureInfo.InvariantCulture);
        var ticks = DateAxis.Ticks(first, first.AddDays(days), pixels);
        Assert.Equal((labels, title),
            (string.Join("|", ticks.Dates.Select(date => date.ToString(ticks.Format, CultureInfo.InvariantCulture))), ticks.Title));
    }

    private static Fit Fit(FailureHistory data, string model) => new Fitter(data, FitOptions.Default, WorkMonitor.None).Fit(ModelCatalog.Find(model));

    private static Chart Draw(ChartKind kind, FailureHistory data, Fit? fit)
    {
        List<DataWithFits> subjects = [];
        DataWithFits.Collect(subjects, data, fit);
        return new ChartRequest(kind, null, null, 0.9, 1).Draw(subjects[0], WorkMonitor.None, Assert.Fail);
    }
}
