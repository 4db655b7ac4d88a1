using OxyPlot;
using Srgm.Core.Data;
using Srgm.Core.Forecasting;

namespace Srgm.Core.Reporting;

/// <summary>Whether past predictions of the next failure or count were biased.</summary>
internal static class UPlotChart
{
    public static Chart Of(ForecastSeries[] series, int seed, WorkMonitor monitor)
    {
        var data = series[0].Forecast.Data;
        List<Mark> lines = [];
        List<string> missing = [];
        int? predictions = null;
        foreach (var (_, forecaster, label, pen) in series)
        {
            if (Prequential.Run(data, forecaster, seed, monitor) is { } run)
            {
                predictions ??= run.U.Length;
                string distance = Readable.Fixed(run.UPlotDistance, 2);
                lines.Add(new(Shape.Line, pen, $"{label}, distance\u00A0{distance}", Staircase(run.U)));
            }
            else
            {
                missing.Add(label);
            }
        }

        if (predictions is not { } count)
        {
            throw new SrgmException(
                "TooShortToBacktest",
                ErrorKind.InvalidData,
                $"{data.Name}: a u-plot needs more than {Forecast.FewestFailures} failures, and a forecast "
                    + "from each part of the history. Collect more data, or choose a simpler model."
            );
        }

        bool timed = data.Kind == DataKind.Times;
        var (above, below) = timed ? ("too hopeful", "too gloomy") : ("too gloomy", "too hopeful");
        return new(
            "U-plot of past predictions",
            $"{Readable.Count(count, "prediction")} of the next {(timed ? "failure" : "count")}. "
                + $"Above the band means {above}; below it, {below}."
                + (missing.Count == 0 ? "" : $" Not drawn, for want of a fit to early data: {Wording.List(missing)}."),
            Scale.Share("Predicted chance of an outcome this low"),
            Scale.Share("Share of outcomes"),
            [.. lines, new(Shape.Line, Pen.Muted, "Ideal", [new(0, 0), new(1, 1)]), WithinChance(count)]
        );
    }

    // Stephens' form of the Kolmogorov-Smirnov limit at 95%.
    private static Mark WithinChance(int count)
    {
        double limit = Math.Min(1, 1.358 / (Math.Sqrt(count) + 0.12 + (0.11 / Math.Sqrt(count))));
        return Mark.Band(
            Pen.Muted.Faint(),
            "Within chance (95%)",
            [new(0, 0), new(limit, 0), new(1, 1 - limit)],
            [new(0, limit), new(1 - limit, 1), new(1, 1)]
        );
    }

    private static DataPoint[] Staircase(double[] values) =>
        [
            new(0, 0),
            .. values
                .OrderBy(u => u)
                .SelectMany((u, i) => new DataPoint[] { new(u, (double)i / values.Length), new(u, (i + 1.0) / values.Length) }),
            new(1, 1),
        ];
}
