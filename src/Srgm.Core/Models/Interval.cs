using Srgm.Core.Numerics;

namespace Srgm.Core.Models;

/// <summary>
/// A stretch of scaled time. Its width and ratio are kept beside its ends, since subtracting those loses digits.
/// </summary>
internal readonly struct Interval(Term from, Term width, Term logFrom, Term logTo, Term logRatio, Term logWidth)
{
    /// <summary>
    /// Stands in a table for the infinite logarithms of an interval that starts at 0. A slope of 0 times this, or its
    /// square, is still 0.
    /// </summary>
    public const double FarLog = 1e120;

    // Beyond any time that matters, yet small enough for a rate to multiply.
    private const double Far = 1e200;

    public readonly Term From = from,
        Width = width,
        LogFrom = logFrom,
        LogTo = logTo,
        LogRatio = logRatio,
        LogWidth = logWidth;

    public Term To => From + Width;

    public static Interval FromStart(in Instant to) =>
        new(0, to.Time, double.NegativeInfinity, to.Log, double.PositiveInfinity, to.Log);

    /// <param name="width">May be infinite.</param>
    public static Interval Of(double from, double width) =>
        new(
            from,
            Math.Min(width, Far),
            Math.Log(from),
            Math.Log(from + width),
            width / from < 1e300 ? NearZero.Log1p(width / from) : double.PositiveInfinity,
            Math.Log(width)
        );
}
