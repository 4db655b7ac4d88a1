using Srgm.Core.Numerics;
using static Srgm.Core.Numerics.Lanes;

namespace Srgm.Core.Models;

/// <summary>
/// Solves m′ = b(t)·(a(t) − m) for a <see cref="LogisticRate"/> b(t) and a fault content that starts at a(0) = initial and
/// grows as a′(t) = inflow·e^(growth·t). The published closed forms subtract nearly equal terms and divide by b − alpha.
/// Here everything follows from the faults that are present and unfound, a(t) − m(t), which is a sum of positive terms.
/// </summary>
internal readonly struct ImperfectDebugging(double logInitial, double logInflow, double growth, LogisticRate rate) : ICurve
{
    public Lanes LogIntensity(in Instant t) => LogPresent(t.Time, out var logDivisor) + rate.LogB - logDivisor;

    // Those present at the start that are found by the end, and those that arrive and are found within the interval.
    // The latter are inflow·e^(growth·from)·b·width² times the second divided difference of exp at 0, growth·width and −b·width.
    public Lanes LogIncrement(in Interval t)
    {
        double top = Math.Max(growth, 0),
            middle = growth > 0 ? growth : Math.Min(-growth, rate.B),
            bottom = top + Math.Max(rate.B, -growth);
        var present = LogPresent(t.From, out _) + LogFound(rate.B * t.Width);
        var arriving =
            logInflow
            + (growth * t.From)
            + (top * t.Width)
            + Log(rate.B / bottom * t.Width * SecondDecay(middle * t.Width, bottom * t.Width));
        return LogAddExp(present, arriving) - rate.LogDivisor(t.To);
    }

    // a(t) − m(t) = (initial·(1 + beta) + ∫ a′(s)·(e^(bs) + beta) ds)/(e^(bt) + beta), term by term.
    private Lanes LogPresent(Lanes time, out Lanes logDivisor)
    {
        logDivisor = rate.LogDivisor(time, out var logToCome);
        var initial = logInitial + rate.LogUnfound(time, logDivisor, logToCome);
        var recent = logInflow + (Math.Max(growth, -rate.B) * time) - logDivisor;
        var waiting = logInflow + (Math.Max(growth, 0) * time) + logToCome;
        var largest = IfLess(0, time, Max(initial, Max(recent, waiting)), initial);
        var arrived = Exp(recent - largest) * MeanDecay(Math.Abs(growth + rate.B) * time);
        if (AnyLess(largest - 800, waiting))
        {
            arrived += Exp(waiting - largest) * (growth == 0 ? 1 : MeanDecay(Math.Abs(growth) * time));
        }

        return largest + Log(Exp(initial - largest) + IfLess(0, time, time * arrived, 0));
    }
}
