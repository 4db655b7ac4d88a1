namespace Srgm.Core.Reporting;

/// <summary>Users name these in -Kind.</summary>
internal enum ChartKind
{
    MeanValue,
    Intensity,
    Reliability,
    Error,
    Laplace,
    BoxPlot,
    Forecast,
    UPlot,
    Density,
    Distribution,
    DetectionRate,
}

/// <summary>One chart, as it was asked for. A length that is null takes the default of that kind of chart.</summary>
internal sealed record ChartRequest(ChartKind Kind, double? Horizon, double? MissionTime, double Confidence, int Seed)
{
    public Chart Draw(Subject subject, WorkMonitor monitor, Action<string> warn)
    {
        var data = subject.Data;
        var fits = new FitCharts(subject, Horizon ?? 0, monitor, warn);
        return Kind switch
        {
            ChartKind.MeanValue => fits.MeanValue(),
            ChartKind.Intensity => fits.Intensity(),
            ChartKind.Error => fits.Error(),
            ChartKind.Density => fits.Density(),
            ChartKind.Distribution => fits.Distribution(),
            ChartKind.DetectionRate => fits.DetectionRate(),
            ChartKind.Laplace => DataCharts.Laplace(data, Confidence, monitor),
            ChartKind.BoxPlot => DataCharts.Box(data, monitor),
            _ => DrawForecasts(subject, monitor, warn),
        };
    }

    // One forecast for each fit that the user chose, or else the combined forecast.
    private Chart DrawForecasts(Subject subject, WorkMonitor monitor, Action<string> warn)
    {
        var data = subject.Data;
        var curves = subject.Chosen.Count == 0 ? null : Curves.Apart(subject, monitor, warn);
        Outlook[] outlooks = curves is null
            ? [Outlook.Of(data, null, Seed, monitor)]
            :
            [
                .. curves.Drawn.Select(curve =>
                    Outlook.Of(data, curve.Fit, Seed, monitor) with
                    {
                        Label = curve.Label,
                        Pen = curve.Pen,
                    }
                ),
            ];
        var charts = new ForecastCharts(outlooks, Confidence, monitor);
        var chart = Kind switch
        {
            ChartKind.Forecast => charts.Fan(Horizon ?? Outlook.DefaultHorizon(data)),
            ChartKind.Reliability => charts.Reliability(MissionTime),
            _ => charts.UPlot(Seed),
        };
        if (outlooks[0].Forecast.Caution is { } caution)
        {
            warn(caution);
            return chart with { Note = $"{chart.Note} {Readable.Sentence(caution, data)}" };
        }

        return chart with
        {
            Note = chart.Note + curves?.Omission,
        };
    }
}
