using Srgm.Core.Data;
using Srgm.Core.Numerics;

namespace Srgm.Core.Models;

/// <summary>
/// The calendar sped up by exp(Σ β·x), with x the efforts in a row: proportional hazards. A coordinate is β in standard
/// deviations of its x, and the sum is taken about the means, so neither the unit of effort nor its level matters.
/// </summary>
internal sealed class ExponentialClock : EffortClock
{
    private static readonly SearchAxis Axis = SearchAxis.At(0);

    private readonly double[] means;
    private readonly int firstSteady = -1;
    private EffortClock? withoutSteady;

    public ExponentialClock(ObservedEffort effort, int[] activities)
        : base(effort, activities)
    {
        (means, Coefficients) = (new double[activities.Length], new Parameter[activities.Length]);
        for (int i = activities.Length - 1; i >= 0; i--)
        {
            int activity = activities[i];
            double mean = means[i] = effort.Mean(period => Amount(period, activity)),
                deviation = Math.Sqrt(
                    effort.Mean(period => (Amount(period, activity) - mean) * (Amount(period, activity) - mean))
                );
            if (!(deviation > 1e-9 * mean))
            {
                (firstSteady, deviation) = (i, mean > 0 ? mean : 1);
            }

            Coefficients[i] = new(effort.Names[activity], Domain.Real, 0, Axis) { Unit = 1 / deviation };
        }
    }

    public override ClockKind Kind => Activities.Length > 0 ? ClockKind.Exponential : ClockKind.Calendar;

    public override Parameter[] Coefficients { get; }

    // β = 0 is no edge, except that an activity that never varies fits as well at any β, and is then left out.
    public override IEnumerable<ClockLimit> Limits =>
        firstSteady < 0
            ? []
            :
            [
                new(
                    withoutSteady ??= new ExponentialClock(Effort, [.. Activities.Where((_, i) => i != firstSteady)]),
                    [.. Coefficients.Select((coefficient, i) => i == firstSteady ? 0 : (LimitValue)coefficient.Name)],
                    Stretched: false
                ),
            ];

    public override double[] Rates(double[] x, int first, EffortPeriod[] periods, out double logFactor)
    {
        double[] rates = new double[periods.Length];
        logFactor = 0;
        for (int i = 0; i < means.Length; i++)
        {
            double beta = x[first + i] * Coefficients[i].Unit;
            logFactor += beta * means[i];
            for (int period = 0; period < rates.Length; period++)
            {
                rates[period] += beta * (Amount(periods[period], Activities[i]) - means[i]);
            }
        }

        for (int period = 0; period < rates.Length; period++)
        {
            rates[period] = Math.Exp(rates[period]);
        }

        return rates;
    }

    // Each derivative multiplies by the standard score of the effort.
    public override void Differentiate(double[] x, int first, double[][] rates)
    {
        for (int i = 0; i < means.Length; i++)
        {
            for (int period = 0; period < Effort.Periods.Length; period++)
            {
                double score = (Amount(Effort.Periods[period], Activities[i]) - means[i]) * Coefficients[i].Unit;
                rates[1 + i][period] = score * rates[0][period];
                for (int j = 0; j <= i; j++)
                {
                    rates[1 + Derivatives.PlaceOf(i, j, means.Length)][period] = score * rates[1 + j][period];
                }
            }
        }
    }

    public override double LogFactorSlope(int coefficient) => Coefficients[coefficient].Unit * means[coefficient];

    private static double Amount(EffortPeriod period, int activity) => period.Paces[activity] * period.RowLength;
}
