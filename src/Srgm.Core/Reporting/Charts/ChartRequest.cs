using Srgm.Core.Forecasting;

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
    Backlog,
}

/// <summary>One chart, as it was asked for. A length that is null takes the default of that kind of chart.</summary>
internal sealed record ChartRequest(ChartKind Kind, double? Horizon, double? MissionTime, double Confidence, int Seed)
{
    /// <summary>To be spent within the horizon, or the mission of a Reliability chart; null keeps the data's own plan.</summary>
    public ActivityValues? Effort { get; init; }

    private bool WholeHistory { get; init; }

    /// <summary>A data set's part of an overlay, led by the line that names it. Data alone needs no model there.</summary>
    public Chart DrawLayer(DataWithFits subject, WorkMonitor monitor, Action<string> warn)
    {
        var chart = (Kind, subject.ChosenFits.Count) switch
        {
            (ChartKind.MeanValue, 0) => DataCharts.Totals(subject.Data, monitor),
            (ChartKind.Intensity, 0) => DataCharts.Rates(subject.Data),
            _ => (this with { WholeHistory = true }).Draw(subject, monitor, warn),
        };
        var marks = chart.Marks.OrderByDescending(mark => mark.Pen == Pen.Ink).ToList();
        bool ofModels = Kind is ChartKind.Error or ChartKind.Density or ChartKind.Distribution or ChartKind.DetectionRate,
            ofFit = marks[0].Pen != Pen.Ink && Kind != ChartKind.Laplace && (ofModels || subject.ChosenFits.Count > 0);
        marks[0] = marks[0] with { Label = ofFit ? $"{subject.Data.Name}: {marks[0].Label}" : subject.Data.Name };
        return chart with { Marks = ofModels && subject.ChosenFits.Count == 0 ? [marks[0]] : marks };
    }

    public Chart Draw(DataWithFits subject, WorkMonitor monitor, Action<string> warn)
    {
        subject = subject.WithEffort(
            Effort,
            (Kind == ChartKind.Reliability ? MissionTime : Horizon) ?? DefaultHorizon.For(subject.Data)
        );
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

    // One forecast for each fit that the user chose, or else the combined forecast. A backlog has room for only one.
    private Chart DrawForecasts(DataWithFits subject, WorkMonitor monitor, Action<string> warn)
    {
        var data = subject.Data;
        bool combined = subject.ChosenFits.Count == 0 || (Kind == ChartKind.Backlog && subject.ChosenFits.Count > 1);
        var curves = combined ? null : CurveSelection.Of(subject, monitor, warn, withIntervals: true);
        ForecastSeries SeriesOf(Curve curve) =>
            ForecastSeries.Of(data, curve.Fit, Seed, monitor) with { Label = curve.Label, Pen = curve.Pen };
        ForecastSeries[] series =
            curves is null ? [ForecastSeries.Of(data, null, Seed, monitor)] : [.. curves.Drawn.Select(SeriesOf)];
        double horizon = Horizon ?? DefaultHorizon.For(data);
        var chart = Kind switch
        {
            ChartKind.Forecast => new ForecastChart(series, horizon, Confidence, monitor).Draw(WholeHistory),
            ChartKind.Backlog => BacklogChart.Of(series[0].Forecast, horizon, Confidence, WholeHistory, monitor),
            ChartKind.Reliability => ReliabilityChart.Of(series, MissionTime, Confidence, monitor),
            _ => UPlotChart.Of(series, Seed, monitor),
        };

        string[] ofData = [.. DecisionChecks.OfForecast(data, DateTime.UtcNow).Select(doubt => $"{data.Name}: {doubt.Message}")];
        string[] all = [.. ofData, .. series.Select(one => one.Forecast.Caution).OfType<string>()];
        Array.ForEach(all, warn);

        // The doubts about a fit are already in the remarks on its curve.
        var sentences = (combined ? all : ofData).Select(caution => " " + Readable.Sentence(caution, data));
        return chart with { Note = chart.Note + curves?.Remarks + string.Concat(sentences) };
    }
}
