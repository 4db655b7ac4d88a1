using OxyPlot;
using Srgm.Core.Data;

namespace Srgm.Core.Reporting;

/// <summary>What a chart shows, apart from its size.</summary>
/// <param name="Note">How to read it, or what it leaves out.</param>
/// <param name="Y">Null where height means nothing; marks then lie between 0 and 1.</param>
/// <param name="Marks">In the legend's order. Areas are drawn behind the rest, and an earlier mark over a later one.</param>
internal sealed record Chart(string Title, string Note, Scale X, Scale? Y, IReadOnlyList<Mark> Marks)
{
    /// <summary>A sentence to add to the note where the scale cuts a mark off; otherwise nothing.</summary>
    public static string Overflow(IEnumerable<Mark> marks, Scale y) =>
        marks.Any(mark => mark.Points.Any(point => point.Y > 1.001 * y.Maximum)) ? " Some values run off the top." : "";
}

/// <param name="Whole">Counts, which have no ticks between whole numbers.</param>
/// <param name="Calendar">Labels the ticks with dates.</param>
internal sealed record Scale(string Title, double Minimum, double Maximum, bool Whole = false, bool Percent = false, Clock? Calendar = null)
{
    public static Scale Time(FailureHistory data, double until) => data.Clock.DateAt(until) - data.Clock.Start >= TimeSpan.FromSeconds(10)
        ? new("Date", 0, until, Calendar: data.Clock)
        : new(data.Clock.Unit is null ? "Time" : $"Time ({Readable.Unit(data.Clock)}s)", 0, until > 0 ? until : 1);

    public static Scale Share(string title) => new(title, 0, 1, Percent: true);

    /// <summary>From 0 to a little above the highest finite value.</summary>
    public static Scale UpTo(string title, IEnumerable<double> values, bool whole = false) =>
        new(title, 0, values.Where(value => value < 1e300).DefaultIfEmpty().Max() is > 0 and var top ? 1.06 * top : 1, whole);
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

    public static Mark Upright(Pen pen, string? label, double x, double from, double to) => new(Shape.Line, pen, label, [new(x, from), new(x, to)]);
}
