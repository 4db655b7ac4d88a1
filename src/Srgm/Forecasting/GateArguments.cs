using System.Globalization;
using System.Management.Automation;
using Srgm.Core;
using Srgm.Core.Forecasting;

namespace Srgm.Commands;

/// <summary>The arguments of Assert-SrgmRelease, checked as PowerShell checks those of Test-SrgmRelease.</summary>
internal sealed class GateArguments(Dictionary<string, object> bound)
{
    /// <exception cref="ArgumentException">An argument is empty, out of range, or lacks its partner.</exception>
    public Gate ToGate(double defaultConfidence, int defaultSeed, WorkMonitor monitor)
    {
        bool failures = Pair("Horizon", "MaxFailures"),
            mission = Pair("Reliability", "MissionTime");
        if (failures ? mission : !mission && !Has("MaxOpen"))
        {
            throw new ArgumentException(
                "it needs one target. Pass -Horizon with -MaxFailures, or -Reliability with -MissionTime, "
                    + "and -MaxOpen alone or with either."
            );
        }

        int seed = Has("Seed") ? Read<int>("Seed") : defaultSeed;
        double confidence = Has("Confidence") ? Probability("Confidence") : defaultConfidence;
        var forecasts = new ForecastFactory(seed, Has("Effort") ? Effort() : null, monitor);
        return new(forecasts, confidence, Has("MaxOpen") ? Count("MaxOpen") : null)
        {
            Failures = failures ? (Read<TimeValue>("Horizon"), Count("MaxFailures")) : null,
            Mission = mission ? (Probability("Reliability"), Read<TimeValue>("MissionTime")) : null,
        };
    }

    private bool Has(string name) => bound.ContainsKey(name);

    private bool Pair(string first, string second) =>
        Has(first) == Has(second) ? Has(first) : throw new ArgumentException($"-{first} and -{second} go together. Pass both.");

    private EffortAmounts Effort()
    {
        try
        {
            return EffortArgument.Read(bound["Effort"], "Effort");
        }
        catch (SrgmException refusal)
        {
            throw new ArgumentException(refusal.Message, refusal);
        }
    }

    private int Count(string name) =>
        Read<double>(name) is >= 0 and <= int.MaxValue and var count && count == Math.Floor(count)
            ? (int)count
            : throw Bad(name, "Give a whole number of 0 or more.");

    private double Probability(string name) =>
        Read<double>(name) is > 0 and < 1 and var probability
            ? probability
            : throw Bad(name, "Give a probability above 0 and below 1, such as 0.9 for 90%.");

    private T Read<T>(string name)
    {
        // PowerShell would turn either into 0.
        if (string.IsNullOrWhiteSpace(bound[name]?.ToString()))
        {
            throw new ArgumentException($"-{name} is empty. Check that its variable is set.");
        }

        try
        {
            return (T)LanguagePrimitives.ConvertTo(bound[name], typeof(T), CultureInfo.InvariantCulture);
        }
        catch (PSInvalidCastException failure)
        {
            throw Bad(name, typeof(T) == typeof(TimeValue) ? failure.GetBaseException().Message : "Give a number.");
        }
    }

    private ArgumentException Bad(string name, string remedy) => new($"-{name} cannot be '{bound[name]}'. {remedy}");
}
