using Srgm.Core.Data;

namespace Srgm.Core.Forecasting;

/// <summary>
/// The gate's second rule: the horizon just past must have kept the limit too. A team that ships at the first yes picks the
/// moment at which the forecast is most hopeful, and this keeps it from shipping on a fall that nobody has seen.
/// </summary>
internal static class LookBack
{
    /// <summary>A fit answers for its model alone.</summary>
    public static bool AppliesTo(Forecast forecast) => forecast is not FittedForecast;

    /// <summary>Null if the limit was kept, or need not have been.</summary>
    public static Objection? Objection(Forecast forecast, double horizon, int limit)
    {
        var data = forecast.Data;
        double recent = Math.Round(data.FailuresAfter(data.EndTime - horizon));
        return AppliesTo(forecast) && recent > limit
            ? new(
                "but too soon to rely on",
                $"But the last {data.Clock.DescribeLength(Math.Min(horizon, data.EndTime))} had "
                    + $"{Wording.Count((long)recent, "failure")}, and the gate waits until the limit has been kept once."
            )
            : null;
    }
}
