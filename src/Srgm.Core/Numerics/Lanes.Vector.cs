#if NET
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Srgm.Core.Numerics;

/// <summary>As many doubles as the processor works on at once.</summary>
// Exp and Log are our own because .NET 8 has none for Vector<double>, and System.Numerics.Tensors has no accurate
// expm1 or log1p.
[method: MethodImpl(AggressiveInlining)]
internal readonly struct Lanes(Vector<double> value)
{
    /// <summary>
    /// For a method that is worth optimising from its first call. Inlined into a small caller, it would use up the
    /// compiler's budget for inlining, and each operation on lanes would become a call.
    /// </summary>
    public const MethodImplOptions InnerLoop = AggressiveOptimization | NoInlining;

    private const double Ln2High = 0.693147180369123816490,
        Ln2Low = 1.90821492927058770002e-10;

    // Adding this rounds a small double to a whole number and leaves that number in the low bits.
    private const double Rounder = 6755399441055744.0;

    private readonly Vector<double> value = value;

    public static int Count => Vector<double>.Count;

    public double First => value[0];

    public double Sum
    {
        [MethodImpl(AggressiveInlining)]
        get => Vector.Sum(value);
    }

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Lanes(double number) => new(new Vector<double>(number));

    [MethodImpl(AggressiveInlining)]
    public static Lanes operator +(Lanes x, Lanes y) => new(x.value + y.value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes operator -(Lanes x, Lanes y) => new(x.value - y.value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes operator *(Lanes x, Lanes y) => new(x.value * y.value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes operator /(Lanes x, Lanes y) => new(x.value / y.value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes operator -(Lanes x) => new(-x.value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes Abs(Lanes x) => new(Vector.Abs(x.value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes IfLess(Lanes x, Lanes y, Lanes then, Lanes otherwise) =>
        new(Vector.ConditionalSelect(Vector.LessThan(x.value, y.value), then.value, otherwise.value));

    [MethodImpl(AggressiveInlining)]
    public static bool AnyLess(Lanes x, Lanes y) => Vector.LessThanAny(x.value, y.value);

    /// <summary>A function of each lane, called once for neighbours that are equal.</summary>
    public static Lanes Map(Lanes x, Func<double, double> function)
    {
        Span<double> results = stackalloc double[Count];
        for (int lane = 0; lane < Count; lane++)
        {
            results[lane] = lane > 0 && x.value[lane] == x.value[lane - 1] ? results[lane - 1] : function(x.value[lane]);
        }

        return new(new Vector<double>(results));
    }

    /// <summary>x·y + z, with one rounding where the processor can.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes MultiplyAdd(Lanes x, Lanes y, Lanes z) => new(Fused(x.value, y.value, z.value));

    [MethodImpl(AggressiveInlining)]
    public static double MultiplyAdd(double x, double y, double z) =>
        Fma.IsSupported ? Math.FusedMultiplyAdd(x, y, z) : (x * y) + z;

    /// <summary>e^x, taken as 0 below e^-708 and as infinite above e^709.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Exp(Lanes x)
    {
        var rest = Reduce(x.value, out var power);
        return IfLess(x, -708, 0, IfLess(709, x, double.PositiveInfinity, new(Fused(rest, power, power))));
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes Expm1(Lanes x)
    {
        var rest = Reduce(x.value, out var power);
        return IfLess(
            x,
            -708,
            -1,
            IfLess(709, x, double.PositiveInfinity, new(Fused(rest, power, power - Vector<double>.One)))
        );
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes Log(Lanes x) => IsOrdinary(x.value) ? new(Log(x.value, Vector<double>.Zero)) : PlainLog(x);

    /// <summary>ln(1 + x) for finite x above −1.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Log1p(Lanes x)
    {
        var u = Vector<double>.One + x.value;
        return IsOrdinary(u) ? new(Log(u, x.value - (u - Vector<double>.One))) : PlainLog1p(x);
    }

    [MethodImpl(AggressiveInlining)]
    private static bool IsOrdinary(Vector<double> x) =>
        Vector.GreaterThanAll(x, new(1e-307)) && Vector.LessThanAll(x, new(1e307));

    [MethodImpl(NoInlining)]
    private static Lanes PlainLog(Lanes x) => Map(x, Math.Log);

    [MethodImpl(NoInlining)]
    private static Lanes PlainLog1p(Lanes x) => Map(x, NearZero.Log1p);

    // ln(x + lost), where lost is what rounding took from x.
    [MethodImpl(AggressiveInlining)]
    private static Vector<double> Log(Vector<double> x, Vector<double> lost)
    {
        // x = 2^e·m with m between √½ and √2, and ln m = 2·atanh(s) for s = (m − 1)/(m + 1), summed as its series.
        var bits = Vector.AsVectorInt64(x);
        var biased = Vector.ShiftRightLogical(bits + new Vector<long>(0x3FF0000000000000 - 0x3FE6A09E667F3BCD), 52);
        var m = Vector.AsVectorDouble(bits - Vector.ShiftLeft(biased - new Vector<long>(1023), 52));
        var e =
            Vector.AsVectorDouble(biased | Vector.AsVectorInt64(new Vector<double>(Rounder)))
            - new Vector<double>(Rounder + 1023);
        var inverse = Vector.AsVectorDouble(Vector.ShiftLeft(new Vector<long>(2046) - biased, 52));
        var s = Fused(lost, inverse, m - Vector<double>.One) / (m + Vector<double>.One);
        Vector<double> z = s * s,
            z2 = z * z,
            z4 = z2 * z2;
        var low = Fused(Line(z, 2.0 / 7, 2.0 / 9), z2, Line(z, 2.0 / 3, 2.0 / 5));
        var high = Fused(Line(z, 2.0 / 15, 2.0 / 17), z2, Line(z, 2.0 / 11, 2.0 / 13));
        var series = Fused(Fused(Line(z, 2.0 / 19, 2.0 / 21), z4, high), z4, low);
        return Fused(e, new(Ln2High), Fused(s * z, series, Fused(e, new(Ln2Low), s + s)));
    }

    // x = n·ln 2 + r with |r| ≤ ln √2. Gives 2^n, and e^r − 1 from its Taylor series.
    [MethodImpl(AggressiveInlining)]
    private static Vector<double> Reduce(Vector<double> x, out Vector<double> power)
    {
        var rounded = Line(x, Rounder, 1.4426950408889634);
        var n = rounded - new Vector<double>(Rounder);
        power = Vector.AsVectorDouble(Vector.ShiftLeft(Vector.AsVectorInt64(rounded) + new Vector<long>(1023), 52));
        Vector<double> r = Fused(n, new(-Ln2Low), Fused(n, new(-Ln2High), x)),
            r2 = r * r,
            r4 = r2 * r2;
        var low = Fused(Line(r, 1.0 / 24, 1.0 / 120), r2, Line(r, 1.0 / 2, 1.0 / 6));
        var middle = Fused(Line(r, 1.0 / 40320, 1.0 / 362880), r2, Line(r, 1.0 / 720, 1.0 / 5040));
        var high = Fused(Line(r, 1.0 / 479001600, 1.0 / 6227020800), r2, Line(r, 1.0 / 3628800, 1.0 / 39916800));
        return Fused(Fused(Fused(high, r4, middle), r4, low), r2, r);
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector<double> Line(Vector<double> x, double intercept, double slope) =>
        Fused(x, new(slope), new(intercept));

    [MethodImpl(AggressiveInlining)]
    private static Vector<double> Fused(Vector<double> x, Vector<double> y, Vector<double> z) =>
        Fma.IsSupported && Vector<double>.Count == 4
            ? Fma.MultiplyAdd(x.AsVector256(), y.AsVector256(), z.AsVector256()).AsVector()
            : (x * y) + z;
}
#endif
