using OxyPlot;

namespace Srgm.Core.Reporting;

/// <summary>
/// Charts laid one under another in an SVG. Headings and legends wrap, which OxyPlot's do not, and push the plot down.
/// </summary>
internal sealed class ChartSheet(double width, double margin)
{
    private const double LineHeight = 19,
        KeyWidth = 26,
        KeyGap = 6;

    private readonly SvgCanvas canvas = new();
    private readonly List<string> descriptions = [];
    private double top;

    private double Room => width - (2 * margin);

    /// <summary>A file of charts that must explain themselves.</summary>
    public static string Standalone(IEnumerable<(Chart Chart, string DataName)> charts, double width, WorkMonitor monitor)
    {
        var sheet = new ChartSheet(width, margin: 16) { top = 16 };
        foreach (var (chart, dataName) in charts)
        {
            monitor.Check();
            sheet.Write($"{chart.Title}: {dataName}", 17, FontWeights.Bold, Pen.Ink);
            sheet.Write(chart.Note, Plot.FontSize, FontWeights.Normal, Pen.Muted);
            sheet.top += 10;
            sheet.Add(chart);
        }

        return sheet.ToSvg();
    }

    /// <summary>A chart whose heading the page supplies.</summary>
    public static string Inline(Chart chart, double width)
    {
        var sheet = new ChartSheet(width, margin: 2);
        sheet.Add(chart);
        return sheet.ToSvg();
    }

    private void Add(Chart chart)
    {
        descriptions.Add($"{chart.Title}. {chart.Note}");
        double height = chart.Y is null ? 150 : Math.Max(260, Math.Round(0.42 * Room));
        Plot.Draw(chart, canvas, new(margin, top, Room, height));
        top += height + 8;
        DrawLegend(chart.Marks.Where(mark => mark.Label is not null));
        top += 2 * margin;
    }

    private string ToSvg() => canvas.ToSvg(width, Math.Ceiling(top - margin), string.Join(" ", descriptions.Distinct()));

    private void Write(string text, double size, double weight, Pen pen)
    {
        foreach (string line in TextMetrics.Wrap(text, Room, size, weight > FontWeights.Normal, mostLines: 10))
        {
            DrawText(new(margin, top), line, pen, size, weight, VerticalAlignment.Top);
            top += Math.Round(1.4 * size);
        }
    }

    private void DrawText(ScreenPoint at, string text, Pen pen, double size, double weight, VerticalAlignment alignment) =>
        canvas.DrawText(at, text, pen.Color, null, size, weight, 0, HorizontalAlignment.Left, alignment, null);

    private void DrawLegend(IEnumerable<Mark> marks)
    {
        double left = 0;
        foreach (var mark in marks)
        {
            var lines = TextMetrics.Wrap(mark.Label!, Room - KeyWidth - KeyGap, Plot.FontSize);
            double needed = lines.Count > 1 ? Room : KeyWidth + KeyGap + TextMetrics.Width(lines[0], Plot.FontSize);
            if (left > 0 && left + needed > Room)
            {
                (left, top) = (0, top + LineHeight);
            }

            DrawKey(mark, margin + left, top + (LineHeight / 2));
            for (int i = 0; i < lines.Count; i++)
            {
                top += i == 0 ? 0 : LineHeight;
                ScreenPoint at = new(margin + left + KeyWidth + KeyGap, top + (LineHeight / 2));
                DrawText(at, lines[i], Pen.Ink, Plot.FontSize, FontWeights.Normal, VerticalAlignment.Middle);
            }

            left += needed + 10;
        }

        top += left > 0 ? LineHeight : 0;
    }

    private void DrawKey(Mark mark, double x, double y)
    {
        const EdgeRenderingMode Edges = EdgeRenderingMode.Automatic;
        const double Radius = Plot.DotRadius;
        switch (mark.Shape)
        {
            case Shape.Area:
                canvas.DrawRectangle(new(x, y - 6, KeyWidth, 12), mark.Pen.Color, OxyColors.Undefined, 0, Edges);
                break;
            case Shape.Dots:
                var dot = new OxyRect(x + (KeyWidth / 2) - Radius, y - Radius, 2 * Radius, 2 * Radius);
                canvas.DrawEllipse(dot, mark.Pen.Color, OxyColors.Undefined, 0, Edges);
                break;
            default:
                canvas.DrawLine(
                    [new(x, y), new(x + KeyWidth, y)],
                    mark.Pen.Color,
                    mark.Pen.Width,
                    Edges,
                    mark.Pen.Dashes,
                    LineJoin.Round
                );
                break;
        }
    }
}
