using Srgm.Core.Data;
using Srgm.Core.Numerics;

namespace Srgm.Core.Models;

/// <summary>
/// A weighted sum of terms: the calendar, where it counts, and then the activities. The first term has weight 1 and gives the
/// clock its unit. A coordinate of 0 gives its term as much of the whole clock as the first has, whatever their units.
/// </summary>
internal sealed class LinearClock : EffortClock
{
    private const int Calendar = -1;

    // A term whose weight is e^−16 of another's has been taken to the edge.
    private const double Negligible = 16;

    private readonly int[] terms;
    private readonly double[] meanPaces;

    // Every order of dropping terms leads to the same clocks, which are then fitted once.
    private readonly Dictionary<string, LinearClock> family;

    private LinearClock(ObservedEffort effort, int[] terms, Dictionary<string, LinearClock> family)
        : base(effort, Array.FindAll(terms, term => term != Calendar))
    {
        (this.terms, this.family) = (terms, family);

        // An activity that has not begun adds nothing at any weight, so any unit will do for it.
        meanPaces = Array.ConvertAll(terms, term => effort.Mean(period => Pace(period, term)) is > 0 and var mean ? mean : 1);
        var axis = terms.Length == 2 ? SearchAxis.At(-2, 0.5, 3) : SearchAxis.At(1);
        Coefficients =
        [
            .. terms
                .Skip(1)
                .Select(
                    (term, i) =>
                        Parameter.Shape(effort.Names[term], axis).OrZero() with
                        {
                            Unit = meanPaces[0] / meanPaces[i + 1],
                        }
                ),
        ];
        HasClimbableEdges = terms.Length > 1 && TermsAreIndependent();
    }

    public override ClockKind Kind =>
        terms[0] != Calendar ? ClockKind.Effort
        : terms.Length > 1 ? ClockKind.Linear
        : ClockKind.Calendar;

    public override Parameter[] Coefficients { get; }

    /// <summary>The first stretch that has a failure though this clock stands still in it; null if there is none.</summary>
    public (double From, double To)? Standstill =>
        terms[0] == Calendar ? null : Effort.FirstStandstill(period => terms.Sum(term => period.Paces[term]));

    public override bool HasClimbableEdges { get; }

    // The calendar is dropped last, so that where the data cannot tell it from effort the plainer clock is reported.
    public override IEnumerable<ClockLimit> Limits =>
        (
            terms.Length == 1 ? []
            : !HasManyEdges ? Enumerable.Reverse(terms).Select(dropped => Array.FindAll(terms, term => term != dropped))
            : terms[0] == Calendar ? [[Calendar], Activities]
            : []
        )
            .Select(Keeping)
            .OfType<ClockLimit>();

    // Each subset of the terms is an edge. Of so many, only the calendar and pure effort are always fitted.
    private bool HasManyEdges => HasClimbableEdges && terms.Length > 3;

    public static LinearClock Of(ObservedEffort effort, bool withCalendar, int[] activities) =>
        new(effort, withCalendar ? [Calendar, .. activities] : activities, []);

    public override ClockLimit? LimitAt(double[] x, int first)
    {
        double[] logWeights = [0, .. x.Skip(first)];
        int[] kept = [.. terms.Where((_, i) => logWeights[i] > logWeights.Max() - Negligible)];
        return HasManyEdges && kept.Length < terms.Length ? Keeping(kept) : null;
    }

    public override double[] Rates(double[] x, int first, EffortPeriod[] periods, out double logFactor)
    {
        double[] rates = new double[periods.Length];
        for (int i = 0; i < terms.Length; i++)
        {
            double weight = (i == 0 ? 1 : Math.Exp(x[first + i - 1])) / meanPaces[i];
            for (int period = 0; period < rates.Length; period++)
            {
                rates[period] += weight * Pace(periods[period], terms[i]);
            }
        }

        logFactor = Math.Log(meanPaces[0]);
        return rates;
    }

    // Each term is e^x times a constant, and so is its own derivative. The mixed ones stay 0.
    public override void Differentiate(double[] x, int first, double[][] rates)
    {
        for (int i = 0; i < Coefficients.Length; i++)
        {
            double weight = Math.Exp(x[first + i]) / meanPaces[i + 1];
            double[] bends = rates[1 + Derivatives.PlaceOf(i, i, Coefficients.Length)];
            for (int period = 0; period < Effort.Periods.Length; period++)
            {
                bends[period] = rates[1 + i][period] = weight * Pace(Effort.Periods[period], terms[i + 1]);
            }
        }
    }

    private static double Pace(EffortPeriod period, int term) => term == Calendar ? 1 : period.Paces[term];

    // If one term is a mix of others, the likelihood is level along a ridge, and only the order of the limits says where to stop.
    private bool TermsAreIndependent()
    {
        double Relative(EffortPeriod period, int i) => Pace(period, terms[i]) / meanPaces[i];
        var products = new SymmetricEigen(terms.Length);
        for (int cell = 0; cell < products.Matrix.Length; cell++)
        {
            var (i, j) = (cell / terms.Length, cell % terms.Length);
            products.Matrix[cell] = Effort.Mean(period => Relative(period, i) * Relative(period, j));
        }

        products.Solve();
        return Enumerable.Range(0, terms.Length).All(i => products.Value(i) > 1e-6);
    }

    // The edge at which only these terms are left; null if that clock stands still at a failure.
    private ClockLimit? Keeping(int[] kept)
    {
        LinearClock? simpler;
        string key = string.Join(" ", kept);
        lock (family)
        {
            simpler = family.TryGetValue(key, out simpler) ? simpler : family[key] = new(Effort, kept, family);
        }

        bool losesUnit = kept[0] != terms[0];
        LimitValue ValueOf(int term) =>
            losesUnit ? LimitValue.Infinity
            : Array.IndexOf(kept, term) < 0 ? 0
            : (LimitValue)Effort.Names[term];
        return simpler.Standstill is null ? new(simpler, [.. terms.Skip(1).Select(ValueOf)], losesUnit) : null;
    }
}
