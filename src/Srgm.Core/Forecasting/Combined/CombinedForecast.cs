using Srgm.Core.Data;

namespace Srgm.Core.Forecasting;

/// <summary>
/// The forecast from data alone: every hypothesis of the prior, weighted by how well it predicted this history, and for a
/// history like a tracker's, the course that trackers take.
/// </summary>
internal sealed class CombinedForecast : MixtureForecast
{
    private readonly WeeklyRhythm rhythm;

    /// <param name="weekly">False where the data's times no longer fall on their own weekdays.</param>
    /// <param name="regression">Null for the one that ships.</param>
    public CombinedForecast(FailureHistory data, bool weekly = true, CourseRegression? regression = null)
        : base(data)
    {
        if (data.EndTime == 0)
        {
            throw new SrgmException(
                "NoTimeObserved",
                ErrorKind.InvalidData,
                $"{data.Name}: observation ends at time 0, so there is no rate to forecast from. "
                    + "Pass -End to say how long it lasted."
            );
        }

        var history = new FilteredHistory(data, weekly);
        (Paths, rhythm) = (new ScenarioSampler(history).Draw(regression), history.Rhythm);
    }

    public override IBurstyScenario[] Paths { get; }

    public override double Busiest(double from, double length) =>
        rhythm == WeeklyRhythm.None ? length : rhythm.TimeAt(rhythm.WorkingTime(from) + rhythm.Busiest(length)) - from;
}
