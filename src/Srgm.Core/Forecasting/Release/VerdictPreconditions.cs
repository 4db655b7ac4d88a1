namespace Srgm.Core.Forecasting;

/// <summary>Refuses a question that anything would pass, and data too thin to answer one.</summary>
internal static class VerdictPreconditions
{
    private const int FewestInstants = 3;

    /// <param name="length">The horizon or mission, which the user gave as <paramref name="parameter"/>.</param>
    public static void Check(Forecast forecast, double length, string parameter)
    {
        var data = forecast.Data;
        if (length == 0)
        {
            throw new SrgmException(
                "EmptyCriterion",
                ErrorKind.InvalidArgument,
                $"{data.Name}: anything passes a -{parameter} of 0. Pass the length of time for which the software must hold."
            );
        }

        if (data.FailureCount < Forecast.FewestFailures)
        {
            CheckFewFailures(forecast);
        }
        else if (data.ExactTimes.Concat(data.IntervalEnds).Distinct().Take(FewestInstants).Count() < FewestInstants)
        {
            throw new SrgmException(
                "TooFewIntervals",
                ErrorKind.InvalidData,
                $"{data.Name}: fewer than {FewestInstants} different times or intervals cannot show how the "
                    + "failure rate moves. Record finer times."
            );
        }
    }

    // So few failures say nothing of a curve. Their evidence is the length of the quiet time, which must then be known.
    private static void CheckFewFailures(Forecast forecast)
    {
        var data = forecast.Data;
        bool endKnown = !data.EndAssumed && !data.ExactTimes.Contains(data.EndTime);

        // A version has no start but its first report, which can only overstate its rate.
        bool startKnown = !data.Origin.StartAssumed || data.Versions is not null;
        string? remedy =
            forecast is FittedForecast ? "from one model. Pass the data itself in place of the fit"
            : !(startKnown && endKnown)
                ? "unless it is known how long testing lasted. Check that the import kept the rows that you meant, "
                    + "and pass -End and, for dated rows, -Start"
            : null;
        if (remedy is not null)
        {
            throw new SrgmException(
                "TooFewFailures",
                ErrorKind.InvalidData,
                $"{data.Name}: {Wording.Count(data.FailureCount, "failure")} cannot support a release decision {remedy}."
            );
        }
    }
}
