using Srgm.Core.Numerics;
using static Srgm.Core.Numerics.Term;

namespace Srgm.Core.Models;

/// <summary>
/// A history whose times are those of a clock, scaled to end at 1. It reads the tables of <see cref="ClockReadings"/>, so
/// one formula serves every kind of clock with this many coefficients.
/// </summary>
internal sealed class SymbolicClockedHistory : SymbolicHistory
{
    private readonly Term[] coefficients;
    private readonly Term inverseMeanRate;

    /// <param name="coefficients">The clock's coordinates.</param>
    public SymbolicClockedHistory(SymbolicHistory calendar, Term[] coefficients)
        : base(calendar)
    {
        this.coefficients = coefficients;
        Term meanRate = Given(_ => Graph.Argument()),
            logLength = Log(meanRate);
        foreach (var coefficient in coefficients)
        {
            logLength += Graph.Argument() * coefficient;
        }

        (inverseMeanRate, LogEndTime) = (1 / meanRate, calendar.LogEndTime.WithDerivatives(logLength, 1, 0));
    }

    public override (Instant Time, Term Weight) PointRow(int table)
    {
        var time = Reading(table, isStep: false);
        return (new(time, IfLess(0, time, Log(Positive(time)), -Interval.FarLog)), base.PointRow(table).Weight);
    }

    /// <summary>The intensity at an exact time is the curve's times the clock's rate.</summary>
    public override Term SumOverFailures(ICurve curve)
    {
        Term failures = Graph.Column(ClockReadings.PeriodTable, 0),
            rate = Given(i => Graph.Column(ClockReadings.PeriodTable, 1 + i)) * inverseMeanRate;
        return base.SumOverFailures(curve) + (Has(TableLayout.Points) ? Sum(failures, Log(IfLess(0, failures, rate, 1))) : 0);
    }

    protected override (Interval Interval, Term Count) IntervalRow(int table)
    {
        var (from, count) = PointRow(table);
        Term width = Reading(table, isStep: true),
            logRatio = IfLess(0, from.Time, Log1p(width / Positive(from.Time)), Interval.FarLog);
        return (new(from.Time, width, from.Log, Log(from.Time + width), logRatio, Log(width)), count);
    }

    // A branch that is not taken is still computed, and the logarithm of 0 is a slow one.
    private static Term Positive(Term time) => IfLess(0, time, time, 1);

    private Term Reading(int table, bool isStep) =>
        Given(i => Graph.Column(table, ClockReadings.FirstColumn + (2 * i) + (isStep ? 1 : 0))) * inverseMeanRate;

    // A function of the coefficients whose value is part 0, and whose derivatives are the parts after that.
    private Term Given(Func<int, Term> part) =>
        part(0).WithDerivatives(coefficients, [.. Enumerable.Range(1, Derivatives.CountFor(coefficients.Length)).Select(part)]);
}
