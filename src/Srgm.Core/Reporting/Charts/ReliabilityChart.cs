using OxyPlot;
using Srgm.Core.Forecasting;

namespace Srgm.Core.Reporting;

/// <summary>The chance of no failure, by mission time. Only a lone forecast gets a band: several would hide each other.</summary>
internal static class ReliabilityChart
{
    private const int Steps = 30;

    /// <param name="longest">The longest mission; null for one that is likely to see a failure.</param>
    public static Chart Of(ForecastSeries[] series, double? longest, double confidence, WorkMonitor monitor)
    {
        var data = series[0].Forecast.Data;
        double until = longest ?? series.Max(one => LongestMission(one.Forecast));

        // The steps are closer near 0, where the curve bends most.
        double[] missions = [.. Enumerable.Range(0, Steps + 1).Select(step => until * Math.Pow((double)step / Steps, 1.5))];
        DataPoint[] Line(Func<int, double> chance) =>
            [.. missions.Select((mission, step) => new DataPoint(mission, chance(step)))];

        List<Mark> marks = [];
        foreach (var (forecast, _, label, pen) in series)
        {
            monitor.Check();
            marks.Add(new(Shape.Line, pen, label, Line(step => forecast.Estimate.Reliability(data.EndTime, missions[step]))));
            if (series.Length == 1 && forecast.Scenarios.Count > 1)
            {
                var bounds = Array.ConvertAll(missions, mission => forecast.Reliability(data.EndTime, mission, confidence));
                var (lower, upper) = (Line(step => bounds[step].Lower), Line(step => bounds[step].Upper));
                marks.Add(Mark.Band(pen.Faint(), Readable.Interval(confidence), lower, upper));
            }
        }

        return new(
            "Mission reliability",
            "The chance of running this long without a failure, starting where the data ends.",
            new(Readable.WithUnit("Mission time", data.Clock), 0, until),
            Scale.Share("Chance of no failure"),
            marks
        );
    }

    // Not much longer than the history, which cannot speak for more.
    private static double LongestMission(Forecast forecast)
    {
        double end = forecast.Data.EndTime,
            length = end;
        while (length > 1e-12 * end && forecast.Estimate.Reliability(end, 0.7 * length) < 0.08)
        {
            length *= 0.7;
        }

        return Readable.RoundDuration(length, forecast.Data.Clock);
    }
}
