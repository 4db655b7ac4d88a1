using Srgm.Core.Numerics;
using static Srgm.Core.Numerics.Term;

namespace Srgm.Core.Models;

/// <summary>
/// Solves m′ = b(t)·(a(t) − m) for a <see cref="LogisticRate"/> b(t) and a fault content that starts at a(0) = initial and
/// grows as a′(t) = inflow·e^(growth·t), where growth = rise − fall and one of those is 0. The published closed forms
/// subtract nearly equal terms and divide by b − alpha. Here everything follows from the faults that are present and
/// unfound, a(t) − m(t), which is a sum of positive terms.
/// </summary>
internal sealed class ImperfectDebugging(Term logInitial, Term logInflow, Term rise, Term fall, LogisticRate rate) : ICurve
{
    // The rates at which the inflow dries up and at which faults are found, in order.
    private readonly Term slower = fall.Is(0) ? 0 : Min(fall, rate.B),
        faster = fall.Is(0) ? rate.B : Max(rate.B, fall);

    /// <summary>Fault content e^(alpha·t).</summary>
    public static ImperfectDebugging Exponential(Term logAlpha, LogisticRate rate) => new(0, logAlpha, Exp(logAlpha), 0, rate);

    /// <summary>Fault content 1 + alpha·t.</summary>
    public static ImperfectDebugging Linear(Term logAlpha, LogisticRate rate) => new(0, logAlpha, 0, 0, rate);

    /// <summary>Fault content c + 1 − e^(−alpha·t).</summary>
    public static ImperfectDebugging Saturating(Term logC, Term logAlpha, LogisticRate rate) =>
        new(logC, logAlpha, 0, Exp(logAlpha), rate);

    public Term LogIntensity(in Instant t) => LogPresent(t) + rate.LogB - rate.LogDivisor(t.Time);

    // Those present at the start that are found by the end, and those that arrive and are found within the interval.
    // The latter are inflow·e^(growth·from)·b·width² times the second divided difference of exp at 0, growth·width and −b·width.
    public Term LogIncrement(in Interval t)
    {
        Term middle = rise + slower,
            bottom = rise + faster;
        var present = t.From.Is(0) ? logInitial : LogPresent(new(t.From, t.LogFrom));
        var arriving =
            logInflow
            + (rise * t.Width)
            + Log(rate.B / bottom * t.Width * SecondDecay(middle * t.Width, bottom * t.Width))
            + ((rise - fall) * t.From);
        return LogAddExp(present + LogFound(rate.B * t.Width), arriving) - rate.LogDivisor(t.To);
    }

    /// <summary>ln(m(∞) − m(t)) where the inflow dries up: the faults that are present, and those still to arrive.</summary>
    public Term LogLeft(double time) =>
        LogAddExp(time == 0 ? logInitial : LogPresent(new(time, Math.Log(time))), -fall * time);

    // a(t) − m(t) = (initial·(1 + beta) + ∫ a′(s)·(e^(bs) + beta) ds)/(e^(bt) + beta), term by term.
    private Term LogPresent(in Instant t)
    {
        Term initial = logInitial + rate.LogUnfound(t.Time),
            arrived = logInflow + t.Log,
            recent = arrived + ((rise - slower) * t.Time) - rate.LogDivisor(t.Time),
            waiting = arrived + (rise * t.Time) + rate.LogToCome(t.Time),
            largest = Max(initial, Max(recent, waiting)).Steady();
        return largest
            + Log(
                Exp(initial - largest)
                    + (Exp(recent - largest) * MeanDecay((rise + faster - slower) * t.Time))
                    + (Exp(waiting - largest) * MeanDecay((rise + fall) * t.Time))
            );
    }
}
