using OxyPlot;
using Srgm.Core.Data;
using Srgm.Core.Forecasting;
using Srgm.Core.Reporting;

namespace Srgm.Core.Tests.Reporting;

public class ReportTests
{
    private static readonly DateTime Start = new(2025, 1, 1), Now = new(2026, 1, 1);

    private static readonly FailureHistory Fading = Daily("fading", day => day < 60 && day % 2 == 0 ? 1 : 0),
        Busy = Daily("busy", day => 1 + (day % 2)),
        Rare = Daily("rare", day => day is 20 or 90 ? 1 : 0);

    [Fact]
    public void Several_data_sets_come_worst_first_with_counts_and_a_total()
    {
        var overview = Write(Limit(3), Fading, Rare, Busy).Overview;
        Assert.Equal("busy", overview.Sections[0].Name);
        var columns = new OverviewTable(overview).Columns().ToDictionary(column => column.Heading);
        Assert.Equal(["300", "332", "45", "45"], new[] { "Failures", "Last 30 days" }.SelectMany(
            heading => new[] { columns[heading].CellOf(overview.Sections[0]).Text, columns[heading].Total.Text }));
        Assert.All(overview.Sections, section => Assert.Matches(@"^\d+$", columns["Next 30 days"].CellOf(section).Text));
        Assert.InRange(int.Parse(columns["Next 30 days"].Total.Text, null), 35, 55);
    }

    [Fact]
    public void A_total_has_the_parts_mean_and_more_than_their_independent_spread()
    {
        // Ten Poisson counts of 100: the sum's 90% interval is ±52 if they are independent, and ±164 if they move as one.
        var (median, lower, upper) = CountTotal.Of([.. Enumerable.Repeat(new CountMixture([new(100, 0)]), 10)], 0.9, seed: 1);
        Assert.InRange(median, 990, 1010);
        Assert.InRange((upper - lower) / 2, 58, 120);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Doubts_the_rows_kept_and_open_bugs_reach_both_formats(int sets)
    {
        var data = WithTickets(Fading, open: 9) with
        {
            Warnings = [new("CappedExport", "It has exactly 1,000 rows, says <b>@someone</b>.")],
            Origin = new() { RowsKept = "Issue Type is Bug" },
        };
        var report = Write(Limit(5), [.. new[] { data, data with { Name = "twin" } }.Take(sets)]);
        Assert.Equal(("Ready", Tone.Doubtful), (report.Sections[0].Verdict.Answer, report.Sections[0].Verdict.Tone));
        Assert.Contains("9 bugs still open", report.Sections[0].Verdict.Qualifier, StringComparison.Ordinal);
        Assert.All([MarkdownPage.Write(report), HtmlPage.Write(report, WorkMonitor.None)], text =>
        {
            Assert.All(["exactly 1,000 rows", "(CappedExport)", "in doubt", "Issue Type is Bug", "Open bugs"], part => Assert.Contains(part, text, StringComparison.Ordinal));
            Assert.DoesNotContain("<b>@", text, StringComparison.Ordinal);
        });
    }

    [Fact]
    public void Open_bugs_alone_can_decide_and_unknown_ones_never_pass()
    {
        var target = new ReleaseTarget(0.9) { MaxOpen = 2 };
        var report = Write(target, WithTickets(Fading, open: 2), Rare, WithTickets(Busy, open: 3));
        Assert.Equal([("busy", "Not ready"), ("rare", "Cannot tell"), ("fading", "Ready")], report.Sections.Select(section => (section.Name, section.Verdict.Answer)));
    }

    [Fact]
    public void Not_ready_comes_with_the_gates_date()
    {
        var data = Daily("slowing", day => day % (1 + (day / 40)) == 0 ? 1 : 0);
        var time = ReleaseDecision.Of(new CombinedForecast(data), Limit(5), Now).FirstPass(1, WorkMonitor.None).Time;
        Assert.Contains($"**Likely ready: Around {Readable.Date(time.Value, data)}** ({Readable.Date(time.Lower, data)} to ", MarkdownPage.Write(Write(Limit(5), data)), StringComparison.Ordinal);
    }

    [Fact]
    public void Ready_beside_getting_worse_is_explained()
    {
        var rising = Daily("rising", day => day > 100 && day % 6 == 0 ? 1 : 0);
        Assert.All([Write(Limit(50), rising), Write(Limit(50), rising, Fading)], report =>
            Assert.Matches("(?s)(?=.*Getting worse).*Ready.*still rare enough", MarkdownPage.Write(report)));
        Assert.DoesNotContain("rare enough", MarkdownPage.Write(Write(Limit(50), Fading)), StringComparison.Ordinal);
    }

    [Fact]
    public void A_release_whose_reports_rose_and_then_stopped_is_not_getting_worse()
    {
        var trend = TrendFinding.Of(Daily("done", day => day is >= 130 and < 170 ? 1 : 0));
        Assert.Equal("Worse, then better", trend.Answer);
        Assert.Contains("none for 30 days", trend.Detail, StringComparison.Ordinal);
    }

    [Fact]
    public void A_fit_in_doubt_is_never_presented_as_the_best()
    {
        var data = Fits.Counts(0, 1, 1, 2, 3, 5, 7, 9, 8, 5, 1, 0);
        var cliff = data.Fit("ExponentialExponential");
        Evidence Beside(string rival)
        {
            List<DataWithFits> subjects = [];
            DataWithFits.Collect(subjects, data, cliff);
            DataWithFits.Collect(subjects, data, data.Fit(rival));
            return ModelEvidence.Of(subjects[0].Ranked(WorkMonitor.None), combined: true);
        }

        Assert.Matches("^ExponentialExponential has the lowest AIC, but is in doubt.*LogLogistic fits best", Beside("LogLogistic").Summary);
        Assert.Equal(["1. LogLogistic", "ExponentialExponential"], Beside("LogLogistic").Table.Rows.Select(row => row[0].Text));
        Assert.DoesNotContain("fits best", Beside("InflectionSShaped").Summary.Replace("best fit", ""), StringComparison.Ordinal);
    }

    [Fact]
    public void A_forecast_after_a_long_silence_shows_the_last_failures()
    {
        var chart = Draw(ChartKind.Forecast, Fading.Until(2000));
        Assert.InRange(chart.Marks[0].Points[0].Y, 0, 20);
        Assert.Contains("no failure for 1,941 days", chart.Note, StringComparison.Ordinal);
    }

    [Fact]
    public void The_backlog_steps_up_and_down_with_the_tickets()
    {
        var data = FailureHistory.FromTimes("t", [1, 2, 4, 4], 9) with { Tickets = new([1, 2, 4, 4], [5, 3, double.PositiveInfinity, 4]) };
        DataPoint[] steps = [new(0, 0), new(1, 0), new(1, 1), new(2, 1), new(2, 2), new(3, 2), new(3, 1), new(4, 1), new(4, 2), new(5, 2), new(5, 1), new(9, 1)];
        Assert.Equal(steps, Draw(ChartKind.Backlog, data).Marks[0].Points);
    }

    [Fact]
    public void Versions_are_overlaid_from_their_own_starts_with_the_newest_in_colour()
    {
        FailureHistory[] versions =
        [
            .. Enumerable.Range(1, 8).Select(i => FailureHistory.FromTimes($"v{i}", [.. Enumerable.Range(1, 10 + i).Select(day => (double)day)], 900 - (100 * i)) with
            {
                Clock = new(TimeUnit.Days, Start.AddDays(100 * i)),
                Versions = new([new($"v{i}", [])], 0, 0, 0),
            }),
        ];
        var chart = OverlayChart.Of([.. versions.Select(data => (data, DataCharts.Totals(data, WorkMonitor.None)))]);
        Assert.Equal(["v8", "v7", "v6", "v5", "v4", "v3", "2 others", null], chart.Marks.Select(mark => mark.Label));
        Assert.All(chart.Marks, mark => Assert.Equal(new(0, 0), mark.Points[0]));
        Assert.Null(chart.X.Calendar);
        Assert.Contains("In its first 100 days, version v8 had 18 failures; version v7 had 17.", chart.Note, StringComparison.Ordinal);
    }

    [Fact]
    public void The_forecast_follows_the_effort_given_and_says_so()
    {
        var data = Fits.Counts(20, 9, 17, 7, 13, 6, 11, 4).Spending(40, 20, 40, 20, 40, 20, 40, 20);
        Section With(double hours) =>
            new SectionBuilder(new(data), new(2, null, 0.9, 1, Now) { Effort = new("Effort", hours, new Dictionary<string, double>()) }, null, WorkMonitor.None).Answers();
        Assert.InRange(With(160).FailuresAhead.Failures.Median / With(20).FailuresAhead.Failures.Median, 2, 10);
        Assert.Matches(@"an effort of 160 \w+, as given", With(160).AnswerTo(FailuresAheadFinding.Question).Detail);
    }

    private static ReleaseTarget Limit(int most) => new(0.9) { Failures = (30, most) };

    private static FailureHistory Daily(string name, Func<int, int> count) =>
        Fits.Counts([.. Enumerable.Range(0, 200).Select(count)]) with { Name = name, Clock = new(TimeUnit.Days, Start) };

    private static FailureHistory WithTickets(FailureHistory data, int open)
    {
        double[] opened = [.. data.IntervalCounts.SelectMany((count, day) => Enumerable.Repeat(day + 0.5, count))];
        return data with { Tickets = new(opened, [.. opened.Select((time, i) => i < open ? double.PositiveInfinity : time + 0.25)]) };
    }

    private static Report Write(ReleaseTarget target, params FailureHistory[] sets) =>
        new ReportBuilder(_ => new(30, target, 0.9, 1, Now), hasTarget: true, (refusal, _) => throw refusal, WorkMonitor.None)
            .Build("Title", [.. sets.Select(data => new DataWithFits(data))], withCharts: false);

    private static Chart Draw(ChartKind kind, FailureHistory data) => new ChartRequest(kind, 30, null, 0.9, 1).Draw(new(data), WorkMonitor.None, _ => { });
}
