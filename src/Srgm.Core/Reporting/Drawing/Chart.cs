using OxyPlot;

namespace Srgm.Core.Reporting;

/// <summary>What a chart shows, apart from its size.</summary>
/// <param name="Note">How to read it, or what it leaves out.</param>
/// <param name="Y">Null where height means nothing; marks then lie between 0 and 1.</param>
/// <param name="Marks">In the legend's order. Areas are drawn at the back, then solid lines, then dashed ones.</param>
internal sealed record Chart(string Title, string Note, Scale X, Scale? Y, IReadOnlyList<Mark> Marks)
{
    public const string OnlyTheEnd = " Only the end of the history is shown.";

    /// <summary>A sentence to add to the note where the scale cuts a mark off; otherwise nothing.</summary>
    public static string Overflow(IEnumerable<Mark> marks, Scale y) =>
        marks.Any(mark => mark.Points.Any(point => point.Y > 1.001 * y.Maximum)) ? " Some values run off the top." : "";
}

internal enum Shape
{
    Line,
    Dots,
    Area,
}

/// <param name="Points">For an area, its outline.</param>
/// <param name="Label">Null keeps the mark out of the legend.</param>
internal sealed record Mark(Shape Shape, Pen Pen, string? Label, DataPoint[] Points)
{
    public static Mark Band(Pen pen, string? label, IEnumerable<DataPoint> lower, IEnumerable<DataPoint> upper) =>
        new(Shape.Area, pen, label, [.. lower, .. upper.Reverse()]);

    public static Mark Vertical(Pen pen, string? label, double x, double from, double to) =>
        new(Shape.Line, pen, label, [new(x, from), new(x, to)]);

    public static Mark EndOfData(double end, Scale y) => Vertical(Pen.Muted, "End of the data", end, y.Minimum, y.Maximum);
}
