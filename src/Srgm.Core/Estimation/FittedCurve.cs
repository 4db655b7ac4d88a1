using Srgm.Core.Data;

namespace Srgm.Core.Estimation;

/// <param name="Observed">
/// The failures seen by this time; null after the end, or inside an interval that was only counted.
/// </param>
/// <param name="MseTerm">This row's share of the fit's Mse; null where the time is not one of the data's rows.</param>
internal sealed record CurveRow(double Time, int? Observed, double MeanValue, double Intensity, double? MseTerm);

/// <summary>A fit's curve beside what was observed.</summary>
internal static class FittedCurve
{
    public static IEnumerable<CurveRow> AtObservedTimes(Fit fit)
    {
        var (times, cumulative) = fit.Data.Rows();
        return times.Select((time, row) => Row(fit, time, cumulative[row], isRow: true));
    }

    public static IEnumerable<CurveRow> At(Fit fit, IEnumerable<double> times)
    {
        var (rows, cumulative) = fit.Data.Rows();
        foreach (double time in times)
        {
            int found = Array.BinarySearch(rows, time),
                upTo = found < 0 ? ~found : found;
            while (upTo < rows.Length && rows[upTo] == time)
            {
                upTo++;
            }

            int before = upTo == 0 ? 0 : cumulative[upTo - 1];
            bool known =
                time <= fit.Data.EndTime
                && (found >= 0 || time == 0 || fit.Data.Kind == DataKind.Times || cumulative[upTo] == before);
            yield return Row(fit, time, known ? before : null, found >= 0);
        }
    }

    private static CurveRow Row(Fit fit, double time, int? observed, bool isRow)
    {
        double mean = fit.Process.MeanValue(time);
        double? term = isRow && fit.DegreesOfFreedom > 0 ? (observed - mean) * (observed - mean) / fit.DegreesOfFreedom : null;
        return new(time, observed, mean, fit.Process.Intensity(time), term);
    }
}
