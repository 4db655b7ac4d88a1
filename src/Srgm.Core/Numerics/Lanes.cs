using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Srgm.Core.Numerics;

/// <summary>
/// As many doubles as the processor works on at once, so that a formula written once runs on several times together.
/// This part holds the functions that keep their digits where the plain formula would cancel or overflow.
/// </summary>
internal readonly partial struct Lanes
{
    [MethodImpl(AggressiveInlining)]
    public static Lanes Max(Lanes x, Lanes y) => IfLess(x, y, y, x);

    /// <summary>ln(1 + x) for finite x above −1. The second term restores what rounding 1 + x lost.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Log1p(Lanes x)
    {
        var u = 1 + x;
        return Log(u) + ((x - (u - 1)) / u);
    }

    /// <summary>ln(1 + e^x).</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Log1pExp(Lanes x) => Max(x, 0) + Log1p(Exp(-Abs(x)));

    /// <summary>ln(e^x + e^y).</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes LogAddExp(Lanes x, Lanes y) => IfLess(y, double.MinValue, x, Max(x, y) + Log1p(Exp(-Abs(x - y))));

    /// <summary>ln(1 − e^−x): the log of the chance that a fault with cumulative hazard x has been found.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes LogFound(Lanes hazard) => Log(-Expm1(-hazard));

    /// <summary><see cref="LogFound"/> from the hazard's logarithm, which may be far below the range of a double.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes LogFoundFromLog(Lanes logHazard) => IfLess(logHazard, -40, logHazard, LogFound(Exp(Max(logHazard, -40))));

    /// <summary>(1 − e^−x)/x for x ≥ 0: the mean of e^−s for s from 0 to x.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes MeanDecay(Lanes x) => IfLess(x, 1e-300, 1, -Expm1(-x) / x);

    /// <summary>The second divided difference of exp at 0, −p and −q, times q, for 0 ≤ p ≤ q.</summary>
    public static Lanes SecondDecay(Lanes p, Lanes q)
    {
        const double Small = 0.03;
        var direct = MeanDecay(p) - (Exp(-p) * MeanDecay(q - p));
        if (!AnyLess(q, Small))
        {
            return direct;
        }

        // The series is the sum of (−1)^j·h_j/(j + 2)!, where h_j = p^j + p^(j−1)·q + … + q^j.
        Lanes power = 1,
            h = 1,
            series = 0.5;
        double coefficient = 0.5;
        for (int j = 1; j <= 7; j++)
        {
            power *= p;
            h = (h * q) + power;
            coefficient /= -(j + 2);
            series += coefficient * h;
        }

        return IfLess(q, Small, series * q, direct);
    }
}
