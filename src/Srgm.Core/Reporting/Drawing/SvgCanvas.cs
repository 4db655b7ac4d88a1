using System.Text;
using OxyPlot;
using static System.FormattableString;

namespace Srgm.Core.Reporting;

/// <summary>
/// Where OxyPlot draws. Its own SVG writer gives a fixed size with no viewBox, and clip ids that collide when several
/// charts share a page; this one scales, has no ids, and rounds to a tenth of a pixel.
/// </summary>
internal sealed class SvgCanvas : ClippingRenderContext
{
    private readonly StringBuilder body = new();

    /// <summary>What has been drawn, as an element that serves both as a file and inside HTML.</summary>
    public string ToSvg(double width, double height, string description) =>
        Invariant(
            $"""<svg xmlns="http://www.w3.org/2000/svg" width="{width:0}" height="{height:0}" viewBox="0 0 {width:0} {height:0}" role="img" """
        )
        + $"""aria-label="{Escape.Markup(description)}" font-family="{TextMetrics.Family}" stroke-linejoin="round">"""
        + $"\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n{body}</svg>\n";

    public override void DrawLine(
        IList<ScreenPoint> points,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[]? dashArray,
        LineJoin lineJoin
    ) => Add($"""<polyline points="{Path(points)}" fill="none"{Stroke(stroke, thickness, dashArray)}/>""");

    public override void DrawPolygon(
        IList<ScreenPoint> points,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[]? dashArray,
        LineJoin lineJoin
    ) => Add($"""<polygon points="{Path(points)}"{Paint("fill", fill)}{Stroke(stroke, thickness, dashArray)}/>""");

    public override void DrawEllipse(
        OxyRect rect,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode
    ) => Add($"""<circle cx="{rect.Center.X:0.#}" cy="{rect.Center.Y:0.#}" r="{rect.Width / 2:0.#}"{Paint("fill", fill)}/>""");

    public override void DrawText(
        ScreenPoint p,
        string text,
        OxyColor fill,
        string? fontFamily,
        double fontSize,
        double fontWeight,
        double rotate,
        HorizontalAlignment halign,
        VerticalAlignment valign,
        OxySize? maxSize
    )
    {
        // Not every viewer knows dominant-baseline, so the baseline is placed here.
        double drop = valign switch
        {
            VerticalAlignment.Top => 0.9,
            VerticalAlignment.Middle => 0.35,
            _ => -0.25,
        };
        string anchor = halign switch
        {
            HorizontalAlignment.Left => "",
            HorizontalAlignment.Right => " text-anchor=\"end\"",
            _ => " text-anchor=\"middle\"",
        };
        string weight = fontWeight > FontWeights.Normal ? " font-weight=\"bold\"" : "",
            turn = rotate == 0 ? "" : Invariant($" transform=\"rotate({rotate:0} {p.X:0.#} {p.Y:0.#})\""),
            style = Paint("fill", fill) + anchor + weight + turn;
        double baseline = p.Y + (fontSize * drop);
        Add($"""<text x="{p.X:0.#}" y="{baseline:0.#}" font-size="{fontSize:0.#}"{style}>{Escape.Markup(text)}</text>""");
    }

    public override OxySize MeasureText(string? text, string? fontFamily, double fontSize, double fontWeight) =>
        string.IsNullOrEmpty(text)
            ? OxySize.Empty
            : new(TextMetrics.Width(text!, fontSize, fontWeight > FontWeights.Normal), 1.15 * fontSize);

    // A nested svg clips without an id. It is a little larger than asked, so that a dot on an axis stays whole.
    protected override void SetClip(OxyRect clippingRectangle)
    {
        var box = clippingRectangle.Inflate(4, 4);
        var (x, y, width, height) = (Math.Round(box.Left), Math.Round(box.Top), Math.Round(box.Width), Math.Round(box.Height));
        Add($"""<svg x="{x:0}" y="{y:0}" width="{width:0}" height="{height:0}" viewBox="{x:0} {y:0} {width:0} {height:0}">""");
    }

    protected override void ResetClip() => Add($"</svg>");

    private void Add(FormattableString element) => body.Append(Invariant(element)).Append('\n');

    private static string Path(IList<ScreenPoint> points) =>
        string.Join(" ", points.Select(point => Invariant($"{point.X:0.#},{point.Y:0.#}")));

    private static string Paint(string role, OxyColor color) =>
        !color.IsVisible()
            ? $" {role}=\"none\""
            : Invariant($" {role}=\"#{color.R:x2}{color.G:x2}{color.B:x2}\"")
                + (color.A == 255 ? "" : Invariant($" {role}-opacity=\"{color.A / 255.0:0.##}\""));

    private static string Stroke(OxyColor color, double width, double[]? dashes)
    {
        if (!color.IsVisible() || width <= 0)
        {
            return "";
        }

        string solid = Paint("stroke", color) + Invariant($" stroke-width=\"{width:0.#}\"");
        var lengths = dashes?.Select(dash => Invariant($"{dash * width:0.#}"));
        return lengths is null ? solid : $"{solid} stroke-dasharray=\"{string.Join(" ", lengths)}\"";
    }
}
