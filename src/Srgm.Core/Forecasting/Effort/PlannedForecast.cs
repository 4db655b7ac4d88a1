using Srgm.Core.Data;
using Srgm.Core.Estimation;
using Srgm.Core.Models;

namespace Srgm.Core.Forecasting;

/// <summary>Forecasts under a plan of effort. The plan is part of the data, so another plan is other data.</summary>
internal static class PlannedForecast
{
    /// <summary>The data and the fit from which to forecast. The data has effort only if the forecast follows it.</summary>
    /// <param name="effort">What is spent in the stretch, at a pace that then goes on; null keeps the data's plan.</param>
    /// <param name="length">0, for a question that has no stretch, makes it the effort in one unit of time.</param>
    public static (FailureHistory Data, Fit? Fit) Inputs(
        FailureHistory data,
        Fit? fit,
        ActivityValues? effort,
        double from,
        double length
    )
    {
        double?[]? amounts = effort?.For(data);
        if (data.Effort is not null && fit is { Model: not ClockedModel })
        {
            data = amounts is null ? data with { Effort = null } : throw OnCalendar(fit);
        }
        else if (amounts is not null)
        {
            data =
                from >= data.EndTime * (1 - 1e-6)
                    ? data.AtPace(
                        Array.ConvertAll(amounts, amount => amount / (length > 0 ? length : 1)),
                        Math.Max(from, data.EndTime)
                    )
                    : throw new SrgmException(
                        "FromBeforeEnd",
                        ErrorKind.InvalidArgument,
                        $"{data.Name}: the effort up to {data.Clock.Describe(data.EndTime)} has been spent, so -Effort cannot "
                            + "change it. Leave out -From, or cut the data there with Select-FailureData -Until."
                    );
        }

        return (data, fit?.On(data));
    }

    /// <summary>The same estimate, on the same failures under another plan.</summary>
    public static Fit On(this Fit fit, FailureHistory replanned) =>
        ReferenceEquals(replanned, fit.Data) ? fit : new(fit.Problem, replanned, fit.Method, fit.Estimate);

    /// <summary>What to tell whoever changes the effort of a fit whose clock came out as the calendar; otherwise null.</summary>
    public static string? Unmoved(Fit fit) =>
        fit.Estimate.Curve is ClockedModel
            ? null
            : $"{fit.Data.Name}: {fit.Model.Name} found no effect of effort, because it hardly varied "
                + "or the failures did not follow it, so -Effort does not move this fit's estimate. "
                + "Pass the data itself, or fit with -Clock Effort.";

    public static SrgmException OnCalendar(Fit fit) =>
        new(
            "EffortNotFollowed",
            ErrorKind.InvalidArgument,
            $"{fit.Data.Name}: {fit.Model.Name} was fitted on the Calendar clock, where effort changes nothing. "
                + "Pass the data itself, or a fit on another -Clock."
        );

    /// <summary>The effort that a forecast assumes in a stretch, summed over the activities, and where it comes from.</summary>
    public static (double? Amount, string? Source) EffortIn(this Forecast forecast, double from, double to) =>
        forecast.Data.Effort is null
            ? (null, null)
            : (forecast.Data.EffortAhead().Between(from, to).Sum(), forecast.Data.SourceOfEffort(from, to).ToString());
}
