using System.Globalization;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Srgm.Core.Reporting;

/// <summary>A chart's axes and marks, drawn by OxyPlot.</summary>
internal static class Plot
{
    public const double FontSize = 13,
        DotRadius = 2.6;

    public static void Draw(Chart chart, SvgCanvas canvas, OxyRect area)
    {
        // Nearer to the ends of a double's range, the transform to pixels overflows.
        var y = chart.Y ?? Scale.Share("");
        if (new[] { chart.X, y }.Any(scale => scale.Maximum - scale.Minimum is not (> 1e-250 and < 1e250)))
        {
            throw CannotDraw(chart, null);
        }

        var model = new PlotModel
        {
            Culture = CultureInfo.InvariantCulture,
            DefaultFontSize = FontSize,
            TextColor = Pen.Muted.Color,
            Padding = new(0, 8, 8, 0),
            PlotAreaBorderThickness = new(0),
        };
        model.Axes.Add(Horizontal(chart.X));
        model.Axes.Add(Vertical(y, visible: chart.Y is not null));

        // Where two lines coincide, the solid one shows through the gaps of the dashed one.
        foreach (var mark in chart.Marks.Reverse().OrderBy(mark => mark.Pen.Dashes is not null))
        {
            // Far enough off the chart to keep a line's direction, and near enough to keep its coordinates short.
            double ceiling = y.Maximum + (20 * (y.Maximum - y.Minimum));
            Add(
                model,
                mark,
                mark.Points.Where(point => !double.IsNaN(point.Y))
                    .Select(point => new DataPoint(point.X, Math.Min(point.Y, ceiling)))
            );
        }

        ((IPlotModel)model).Update(updateData: true);
        ((IPlotModel)model).Render(canvas, area);

        // OxyPlot catches its exceptions and draws their text in place of the chart.
        if (model.GetLastPlotException() is { } cause)
        {
            throw CannotDraw(chart, cause);
        }
    }

    private static SrgmException CannotDraw(Chart chart, Exception? cause) =>
        new(
            "CannotDrawChart",
            ErrorKind.NoResult,
            $"The chart '{chart.Title}' cannot be drawn, because its values are too extreme for an axis. "
                + "Pass a less extreme -Horizon, or import the data with -TimeScale.",
            cause
        );

    private static void Add(PlotModel model, Mark mark, IEnumerable<DataPoint> points)
    {
        switch (mark.Shape)
        {
            case Shape.Area:
                var area = new PolygonAnnotation
                {
                    Fill = mark.Pen.Color,
                    StrokeThickness = 0,
                    MinimumSegmentLength = 0.5,
                    Layer = AnnotationLayer.BelowSeries,
                };
                area.Points.AddRange(points);
                model.Annotations.Add(area);
                break;
            case Shape.Dots:
                var dots = new ScatterSeries
                {
                    MarkerType = MarkerType.Circle,
                    MarkerSize = DotRadius,
                    MarkerFill = mark.Pen.Color,
                };
                dots.Points.AddRange(points.Select(point => new ScatterPoint(point.X, point.Y)));
                model.Series.Add(dots);
                break;
            default:
                var line = new LineSeries
                {
                    Color = mark.Pen.Color,
                    StrokeThickness = mark.Pen.Width,
                    Dashes = mark.Pen.Dashes,
                    MinimumSegmentLength = 1,
                };
                line.Points.AddRange(points);
                model.Series.Add(line);
                break;
        }
    }

    private static LinearAxis Horizontal(Scale scale)
    {
        var axis = scale.Calendar is { } clock ? new DateAxis(clock) : Numbered(scale);
        axis.IntervalLength = Math.Max(
            50,
            TextMetrics.Width(Readable.Number(scale.Maximum, scale.Minimum > 0 ? 5 : 2), FontSize) + 24
        );
        axis.AxislineStyle = LineStyle.Solid;
        axis.AxislineColor = Pen.Muted.Color;
        axis.TicklineColor = Pen.Muted.Color;
        axis.MajorTickSize = 4;
        return Place(axis, scale, AxisPosition.Bottom);
    }

    private static LinearAxis Vertical(Scale scale, bool visible)
    {
        var axis = Numbered(scale);
        axis.IsAxisVisible = visible;
        axis.TickStyle = TickStyle.None;
        axis.IntervalLength = 28;
        axis.AxisTickToLabelDistance = 7;
        axis.MajorGridlineStyle = LineStyle.Solid;
        axis.MajorGridlineColor = Pen.Shade.Color;
        return Place(axis, scale, AxisPosition.Left);
    }

    private static LinearAxis Numbered(Scale scale) =>
        new()
        {
            Title = scale.Title,
            MajorStep = scale.Step ?? double.NaN,
            MinimumMajorStep = scale.Whole ? 1 : 0,
            LabelFormatter = value => scale.Percent ? Readable.Percent(value) : Readable.Number(value, 8),
        };

    private static LinearAxis Place(LinearAxis axis, Scale scale, AxisPosition position)
    {
        axis.Position = position;
        axis.Minimum = scale.Minimum;
        axis.Maximum = scale.Maximum;
        axis.MinorTickSize = 0;
        axis.AxisTitleDistance = 8;
        axis.ClipTitle = false;
        return axis;
    }
}
