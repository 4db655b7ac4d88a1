using OxyPlot;
using Srgm.Core.Data;
using Srgm.Core.Forecasting;

namespace Srgm.Core.Reporting;

/// <summary>The open bugs over time, and their forecast.</summary>
internal static class BacklogChart
{
    // Each step of the band costs a whole forecast of the backlog.
    private const int Steps = 6;

    // A backlog moves slowly, so it needs a longer past than new failures do.
    private const int HorizonsShown = 24;

    /// <param name="whole">Shows all of the history, however short the horizon.</param>
    public static Chart Of(Forecast forecast, double horizon, double confidence, bool whole, WorkMonitor monitor)
    {
        var data = forecast.Data;
        var backlog = new Backlog(forecast);
        double end = data.EndTime,
            from = whole ? 0 : Math.Max(0, end - (HorizonsShown * horizon));
        double LengthAt(int step) => horizon * Math.Pow((double)step / Steps, 2);
        var ahead = ParallelWork.Map(Steps, step => backlog.After(LengthAt(step + 1), confidence), monitor);
        DataPoint[] Path(Func<Bounded, double> pick) =>
            [new(end, backlog.OpenCount), .. ahead.Select((open, step) => new DataPoint(end + LengthAt(step + 1), pick(open)))];

        string interval = Readable.Interval(confidence);
        Mark[] marks =
        [
            Open(data, monitor, from),
            new(Shape.Line, Pen.Series[1] with { Dashes = null }, "Forecast, median", Path(open => open.Value)),
            Mark.Band(Pen.Series[1].Faint(), interval, Path(open => open.Lower), Path(open => open.Upper)),
        ];
        double cap = 5 * (marks[0].Points.Max(point => point.Y) + 2);
        var y = Scale.UpTo(
            "Open bugs",
            marks.SelectMany(mark => mark.Points).Select(point => Math.Min(cap, point.Y)),
            whole: true
        );
        var (median, lower, upper) = ahead[Steps - 1];
        return new(
            "Open bugs",
            $"{Readable.Number(backlog.OpenCount)} where the data ends, and about {Readable.Number(median)} after another "
                + $"{Readable.Duration(horizon, data.Clock)} ({interval}: {Readable.Range(lower, upper)})."
                + (from > 0 ? Chart.OnlyTheEnd : "")
                + Chart.Overflow(marks, y),
            Scale.Time(data, end + horizon) with
            {
                Minimum = from,
            },
            y,
            [.. marks, Mark.EndOfData(end, y)]
        );
    }

    /// <summary>The number of open bugs, in steps.</summary>
    private static Mark Open(FailureHistory data, WorkMonitor monitor, double from)
    {
        var tickets = Backlog.TicketsOf(data);
        double[] opened = tickets.Opened,
            resolved = [.. tickets.Resolved];
        Array.Sort(resolved);
        IEnumerable<DataPoint> Points()
        {
            for (double time = from, next; time <= data.EndTime; time = next)
            {
                // A bug that is opened and resolved at one instant was never open.
                int opens = HistorySelection.CountUpTo(opened, time),
                    closes = HistorySelection.CountUpTo(resolved, time);
                next = Math.Min(
                    opens < opened.Length ? opened[opens] : double.PositiveInfinity,
                    closes < resolved.Length ? resolved[closes] : double.PositiveInfinity
                );
                yield return new(time, opens - closes);
                yield return new(Math.Min(next, data.EndTime), opens - closes);
            }
        }

        return new(Shape.Line, Pen.Ink, "Open", Points().Thin(data.EndTime - from, monitor));
    }
}
