using System.Runtime.CompilerServices;
using Srgm.Core.Numerics;
using static Srgm.Core.Numerics.Lanes;

namespace Srgm.Core.Models;

/// <summary>The detection rate b/D(t), with the divisor D(t) = 1 + beta·e^(−bt), that the S-shaped models share.</summary>
internal readonly struct LogisticRate(double logB, double logBeta)
{
    // ln((1 + beta)/max(1, beta)).
    private readonly double logExcess = Math.Log(1 + Math.Exp(-Math.Abs(logBeta)));

    public double LogB => logB;

    public double B { get; } = Math.Exp(logB);

    /// <summary>Whether the rate jumps, at some time after 0, in less time than the data can resolve.</summary>
    public static bool IsStep(double logB, double logBeta, ScaledHistory data) =>
        logBeta > 5 && Math.Exp(logB) * data.Resolution > 10;

    /// <summary>ln D(t).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes LogDivisor(Lanes time) => LogDivisor(time, out _);

    /// <summary>ln D(t), and ln(1 − 1/D(t)): the share of the rate that is still to come.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes LogDivisor(Lanes time, out Lanes logToCome)
    {
        Lanes z = logBeta - (B * time),
            bend = Log(1 + Exp(-Abs(z)));
        logToCome = -Max(-z, 0) - bend;
        return Max(z, 0) + bend;
    }

    /// <summary>ln((1 + beta)·e^(−bt)/D(t)): the chance that a fault present at 0 is not yet found.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes LogUnfound(Lanes time, out Lanes logDivisor)
    {
        logDivisor = LogDivisor(time, out var logToCome);
        return LogUnfound(time, logDivisor, logToCome);
    }

    // Two forms of one value, each used where its terms are small and so cannot cancel.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes LogUnfound(Lanes time, Lanes logDivisor, Lanes logToCome) =>
        logExcess + (logBeta > 0 ? logToCome : (-B * time) - logDivisor);
}
