using OxyPlot;
using Srgm.Core.Data;
using Srgm.Core.Forecasting;

namespace Srgm.Core.Reporting;

/// <summary>
/// The running total and the failures to come. One forecast gets bands; several would hide each other, and get a bar each.
/// </summary>
internal sealed class ForecastChart(ForecastSeries[] series, double horizon, double confidence, WorkMonitor monitor)
{
    private const int Steps = 30,
        FewestShown = 10;

    private FailureHistory Data => series[0].Forecast.Data;

    /// <param name="whole">Shows all of the history, however short the horizon.</param>
    public Chart Draw(bool whole = false)
    {
        bool alone = series.Length == 1;
        double end = Data.EndTime,
            found = Data.FailureCount,
            from = whole ? 0 : Start();
        double BarAt(int place) => end + horizon + (0.025 * place * (end + horizon - from));
        Mark[] marks = alone ? WithBands(series[0]) : [.. series.SelectMany((one, i) => WithBar(one, BarAt(i + 1)))];
        var observed = DataCharts.Observed(Data, monitor, from);

        // An interval far wider than all that has happened would flatten the rest of the chart.
        double cap = 5 * (found + 1) * Math.Max(1, horizon / end);
        double top = Math.Max(found + 1, marks.SelectMany(mark => mark.Points).Max(point => Math.Min(cap, point.Y)));
        var x = Scale.Time(Data, BarAt(alone ? 0 : series.Length)) with { Minimum = from };
        var y = Scale.Around(DataCharts.TotalsTitle, observed.Points[0].Y, top, whole: true);
        string note =
            Summary()
            + Readable.EffortAhead(Data, horizon)
            + QuietTime()
            + (from > 0 ? Chart.OnlyTheEnd : "")
            + Chart.Overflow(marks, y);
        return new("Failure forecast", note, x, y, [observed, .. marks, Mark.EndOfData(end, y)]);
    }

    // Beside a long history a short forecast would be a speck, so the chart starts late, but never so late that it shows only
    // a flat line.
    private double Start()
    {
        double end = Data.EndTime;
        if (20 * horizon >= end || Data.FailureCount <= FewestShown)
        {
            return 0;
        }

        double lastFew = Data.First(Data.FailureCount - FewestShown).EndTime,
            start = Math.Min(end - Math.Max(8 * horizon, 1e-4 * end), lastFew - (0.05 * (end - lastFew)));
        return start < end / 2 ? 0 : Data.EndAt(start);
    }

    private Mark[] WithBar(ForecastSeries one, double at)
    {
        var last = one.Forecast.Failures(horizon, confidence);
        return
        [
            new(Shape.Line, one.Pen, one.Label, QuantilesOf(one.Forecast)(0.5)),
            Mark.Vertical(new(one.Pen.Color, 3), null, at, Data.FailureCount + last.Lower, Data.FailureCount + last.Upper),
        ];
    }

    private Mark[] WithBands(ForecastSeries one)
    {
        var quantiles = QuantilesOf(one.Forecast);
        Mark median = new(Shape.Line, one.Pen, $"{one.Label}, median", quantiles(0.5));
        DataPoint[] lowest = quantiles((1 - confidence) / 2),
            highest = quantiles(1 - ((1 - confidence) / 2));
        if (confidence <= 0.5)
        {
            return [median, Mark.Band(one.Pen.Faint(), Readable.Interval(confidence), lowest, highest)];
        }

        // The outer band is two strips, so that neither tint lies over the other and both match the legend.
        DataPoint[] low = quantiles(0.25),
            high = quantiles(0.75);
        return
        [
            median,
            Mark.Band(one.Pen.Tint(0.36), Readable.Interval(0.5), low, high),
            Mark.Band(one.Pen.Faint(), Readable.Interval(confidence), lowest, low),
            Mark.Band(one.Pen.Faint(), null, high, highest),
        ];
    }

    /// <summary>For a probability, that quantile of the running total at each step ahead.</summary>
    private Func<double, DataPoint[]> QuantilesOf(Forecast forecast)
    {
        double LengthAt(int step) => horizon * ((double)step / Steps);
        var counts = new CountDistribution?[Steps + 1];
        for (int step = 1; step <= Steps; step++)
        {
            monitor.Check((double)step / Steps);
            counts[step] = forecast.Distribution(Data.EndTime, LengthAt(step));
        }

        DataPoint PointAt(int step, double probability) =>
            new(Data.EndTime + LengthAt(step), Data.FailureCount + (counts[step]?.Quantile(probability) ?? 0));
        return probability => ParallelWork.Map(counts.Length, step => PointAt(step, probability), monitor);
    }

    private string Summary()
    {
        string length = Readable.Duration(horizon, Data.Clock),
            interval = Readable.Interval(confidence);
        if (series.Length > 1)
        {
            return $"Each model's median for the next {length}. "
                + $"The bars beside them give the {interval} at the end of that time.";
        }

        var counts = series[0].Forecast.Failures(horizon, confidence);
        string median =
            counts.Median == 0
                ? $"{Readable.Hedge(counts.ZeroProbability).ToLowerInvariant()} no failure"
                : $"about {Readable.Count(counts.Median, "failure")}";
        return $"In the next {length}: {median} ({interval}: {Readable.Range(counts.Lower, counts.Upper)}).";
    }

    private string QuietTime()
    {
        double quiet = Data.EndTime - (Data.FailureCount == 0 ? 0 : Data.First(Data.FailureCount).EndTime);
        return quiet < horizon ? "" : $" There has been no failure for {Readable.Duration(quiet, Data.Clock)}.";
    }
}
