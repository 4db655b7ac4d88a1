using OxyPlot;
using Srgm.Core.Data;
using Srgm.Core.Diagnostics;

namespace Srgm.Core.Reporting;

/// <summary>What can be drawn from the data alone.</summary>
internal static class DataCharts
{
    public const string TotalsTitle = "Total failures";

    private const int MostDots = 60;

    /// <summary>The running total alone.</summary>
    public static Chart Totals(FailureHistory data, WorkMonitor monitor) =>
        new(
            "Failures found",
            "",
            Scale.Time(data, data.EndTime),
            Scale.UpTo(TotalsTitle, [data.FailureCount], whole: true),
            [Observed(data, monitor) with { Label = data.Name }]
        );

    /// <summary>The observed rate alone, as a line.</summary>
    public static Chart Rates(FailureHistory data)
    {
        var outline = ObservedRate(data).Points;
        return new(
            "Failure rate",
            "",
            Scale.Time(data, data.EndTime),
            Scale.UpTo($"Failures per {Readable.Unit(data.Clock)}", outline.Select(point => point.Y)),
            [new(Shape.Line, Pen.Ink, "Observed", [.. outline.Skip(1).Take(outline.Length - 2)])]
        );
    }

    /// <summary>The running total: steps where times are exact, and straight across an interval that was only counted.</summary>
    public static Mark Observed(FailureHistory data, WorkMonitor monitor, double from = 0)
    {
        var (times, totals) = data.Rows();
        int first = from > 0 ? HistorySelection.CountUpTo(times, from) : 0;
        IEnumerable<DataPoint> Points()
        {
            yield return new(from, first == 0 ? 0 : totals[first - 1]);
            for (int row = first; row < times.Length; row++)
            {
                if (data.Kind == DataKind.Times)
                {
                    yield return new(times[row], row);
                }

                yield return new(times[row], totals[row]);
            }

            yield return new(data.EndTime, data.FailureCount);
        }

        return new(Shape.Line, Pen.Ink, "Observed", Points().Thin(data.EndTime - from, monitor));
    }

    /// <summary>
    /// Failures for each unit of time, in stretches long enough to hold several. A counted interval is never split.
    /// </summary>
    public static Mark ObservedRate(FailureHistory data)
    {
        var (times, totals) = data.Rows();
        int bins = Math.Max(2, Math.Min(30, (int)Math.Ceiling(Math.Sqrt(data.FailureCount))));
        List<DataPoint> outline = [new(0, 0)];
        double start = 0;
        for (int bin = 1, before = 0; bin <= bins; bin++)
        {
            double end = data.EndTime * ((double)bin / bins);
            int row = HistorySelection.CountUpTo(times, end);
            if (data.Kind != DataKind.Times)
            {
                end = row == 0 ? 0 : times[row - 1];
            }

            if (end > start)
            {
                int total = row == 0 ? 0 : totals[row - 1];
                outline.AddRange([new(start, (total - before) / (end - start)), new(end, (total - before) / (end - start))]);
                (start, before) = (end, total);
            }
        }

        return new(Shape.Area, Pen.Muted.Tint(0.2), "Observed", [.. outline, new(start, 0)]);
    }

    public static Chart Laplace(FailureHistory data, double confidence, WorkMonitor monitor)
    {
        var final = LaplaceTrend.Of(data);
        double limit = final.CriticalValue(confidence),
            end = data.EndTime;
        var points = LaplaceTrend
            .Statistics(data)
            .Where(point => point.Statistic is not null)
            .Select(point => new DataPoint(point.Time, point.Statistic!.Value))
            .Thin(end, monitor);
        var y = Scale.Around(
            "Laplace statistic",
            Math.Min(-1.5 * limit, points.Min(point => point.Y)),
            Math.Max(1.5 * limit, points.Max(point => point.Y))
        );
        return new(
            "Trend test",
            "Below the band, failures have so far become rarer; above it, more frequent. "
                + $"It ends at {Readable.Fixed(final.Statistic!.Value, 2)}."
                + (final.Bursts is null ? "" : " The band is widened for bursts."),
            Scale.Time(data, end),
            y,
            [
                new(Shape.Line, Pen.Series[0], "The test on the data so far", points),
                new(Shape.Dots, Pen.Series[0], null, points.Length <= MostDots ? points : []),
                Mark.Band(
                    Pen.Muted.Faint(),
                    $"No clear trend (±{Readable.Fixed(limit, 2)}, {Readable.Percent(confidence)})",
                    [new(0, -limit), new(end, -limit)],
                    [new(0, limit), new(end, limit)]
                ),
            ]
        );
    }

    public static Chart Box(FailureHistory data, WorkMonitor monitor)
    {
        const double Low = 0.25,
            Middle = 0.55,
            High = 0.85;
        var box = BoxPlot.Of(data);
        double[] outliers = [.. box.LowOutliers, .. box.HighOutliers];
        double[] fences = [.. new[] { box.LowerFence, box.UpperFence }.Where(fence => fence > 0 && fence < data.EndTime)];
        DataPoint[] Row(double[] times, double height) =>
            times.Select(time => new DataPoint(time, height)).Thin(data.EndTime, monitor);
        string lying = outliers.Length switch
        {
            0 => "None lies",
            1 => "1 failure lies",
            var count => $"{Readable.Number(count)} failures lie",
        };
        return new(
            "Spread of the failure times",
            $"Half of the failures came in the first {Readable.Duration(box.Median, data.Clock)}. "
                + $"{lying} beyond the fences, 1.5 box lengths from the box."
                + (data.Kind == DataKind.Times ? "" : " Counted failures are spread evenly over their intervals."),
            Scale.Time(data, data.EndTime),
            null,
            [
                Mark.Vertical(Pen.Series[0] with { Width = 3 }, "Median", box.Median, Low, High),
                Mark.Band(
                    Pen.Series[0].Tint(0.25),
                    "Middle half",
                    [new(box.LowerQuartile, Low), new(box.UpperQuartile, Low)],
                    [new(box.LowerQuartile, High), new(box.UpperQuartile, High)]
                ),
                Whisker(box.LowerQuartile, box.LowerWhisker),
                Whisker(box.UpperQuartile, box.UpperWhisker),
                .. fences.Select((fence, i) => Mark.Vertical(Pen.Muted, i == 0 ? "Fence" : null, fence, 0, 1)),
                new(Shape.Dots, Pen.Series[1], outliers.Length == 0 ? null : "Outlier", Row(outliers, Middle)),
                .. box.Times.Length <= 5 * MostDots
                    ? [new(Shape.Dots, Pen.Ink.Tint(0.45), "Failure", Row(box.Times, 0.1))]
                    : Array.Empty<Mark>(),
            ]
        );

        static Mark Whisker(double from, double to) =>
            new(Shape.Line, Pen.Ink, null, [new(from, Middle), new(to, Middle), new(to, Middle - 0.14), new(to, Middle + 0.14)]);
    }
}
