namespace Srgm.Core.Forecasting;

/// <summary>
/// One way in which the failure process may go on. Times are in the data's unit, counted from the start of observation.
/// </summary>
internal interface IScenario
{
    double Intensity(double time);

    /// <summary>The failures expected in a stretch, whose length may be infinite.</summary>
    double ExpectedFailures(double from, double length);

    /// <summary>The chance of no failure in a mission.</summary>
    double Reliability(double from, double missionTime);

    /// <summary>The failures expected from a time onwards; infinite where they have no bound.</summary>
    double RemainingFaults(double time);
}
