using System.Runtime.CompilerServices;
using Srgm.Core.Numerics;

namespace Srgm.Core.Models;

/// <summary>A scaled time with its logarithm, which many curves need and which is taken once for a whole fit.</summary>
internal readonly struct Instant(Lanes time, Lanes log)
{
    public readonly Lanes Time = time,
        Log = log;
}

/// <summary>
/// A stretch of scaled time. Its width and ratio are kept beside its ends, since subtracting those loses digits.
/// </summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct Interval(Lanes from, Lanes width, Lanes logFrom, Lanes logTo, Lanes logRatio)
{
    // Beyond any time that matters, yet small enough for a rate to multiply.
    private const double Far = 1e200;

    public readonly Lanes From = from,
        Width = width,
        LogFrom = logFrom,
        LogTo = logTo,
        LogRatio = logRatio;

    public Lanes To => From + Width;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Interval FromStart(in Instant to) => new(0, to.Time, double.NegativeInfinity, to.Log, double.PositiveInfinity);

    /// <param name="width">May be infinite.</param>
    public static Interval Of(double from, double width) =>
        new(from, Math.Min(width, Far), Math.Log(from), Math.Log(from + width), LogRatioOf(from, width));

    public static double LogRatioOf(double from, double width) =>
        width / from < 1e300 ? Lanes.Log1p(width / from).First : double.PositiveInfinity;
}
