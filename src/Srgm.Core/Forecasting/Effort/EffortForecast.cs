using Srgm.Core.Data;
using Srgm.Core.Estimation;

namespace Srgm.Core.Forecasting;

/// <summary>
/// The combined forecast of data with effort. It is made on each of several likely clocks, from the failures at their times
/// on that clock, and the effort ahead says how far each clock will run.
/// </summary>
internal sealed class EffortForecast : MixtureForecast
{
    private const int Clocks = 10;

    private EffortForecast(FailureHistory data)
        : base(data)
    {
        // While the pace has never changed, every clock is the calendar so far, and only their futures differ.
        var steady = data.IsSteady(0, data.EndTime) ? new CombinedForecast(data, weekly: false) : null;
        List<(TimeMap Clock, IBurstyScenario[] Paths)> turns = [];
        foreach (var same in new ClockEvidence(data).Draw(Clocks).GroupBy(shares => shares))
        {
            var clock = same.Key.On(data);
            var forecast = steady ?? new CombinedForecast(data.Retimed(clock), weekly: false);
            turns.AddRange(same.Select(_ => (clock, forecast.Paths)));
        }

        // The clocks take turns, so that each gets an even spread of its own forecast's scenarios.
        Paths = new IBurstyScenario[turns[0].Paths.Length];
        for (int i = 0; i < Paths.Length; i++)
        {
            var (clock, paths) = turns[i % Clocks];
            Paths[i] = new ClockScenario(paths[i], clock, data.EndTime);
        }
    }

    public override IBurstyScenario[] Paths { get; }

    /// <summary>The combined forecast of any data. Effort that always keeps step with the calendar adds nothing.</summary>
    public static Forecast Of(FailureHistory data) =>
        data.Effort is null || data.EndTime == 0 || data.IsSteady(0, double.PositiveInfinity)
            ? new CombinedForecast(data)
            : new EffortForecast(data);
}
