using System.Management.Automation;
using Srgm.Core;
using Srgm.Core.Forecasting;
using Srgm.Hosting;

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

        int seed = Has("Seed") ? Whole("Seed", int.MinValue, "Give a whole number.") : defaultSeed;
        double confidence = Has("Confidence") ? Probability("Confidence") : defaultConfidence;
        var forecasts = new ForecastFactory(seed, Has("Effort") ? Effort() : null, monitor);
        return new(forecasts, confidence, Has("MaxOpen") ? Count("MaxOpen") : null)
        {
            Failures = failures ? (Time("Horizon"), Count("MaxFailures")) : null,
            Mission = mission ? (Probability("Reliability"), Time("MissionTime")) : null,
        };
    }

    private bool Has(string name) => bound.ContainsKey(name);

    private bool Pair(string first, string second) =>
        Has(first) == Has(second) ? Has(first) : throw new ArgumentException($"-{first} and -{second} go together. Pass both.");

    private ActivityValues Effort()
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

    private int Count(string name) => Whole(name, 0, "Give a whole number of 0 or more.");

    private int Whole(string name, int least, string remedy) =>
        StrictNumber.Read(Value(name)) is <= int.MaxValue and { } number && number >= least && number == Math.Floor(number)
            ? (int)number
            : throw Bad(name, remedy);

    private double Probability(string name) =>
        StrictNumber.Read(Value(name)) is > 0 and < 1 and { } probability
            ? probability
            : throw Bad(name, ValidateProbabilityAttribute.Remedy);

    private TimeValue Time(string name)
    {
        try
        {
            return LanguagePrimitives.ConvertTo<TimeValue>(Value(name));
        }
        catch (PSInvalidCastException failure)
        {
            throw Bad(name, failure.GetBaseException().Message);
        }
    }

    private object Value(string name) =>
        string.IsNullOrWhiteSpace(bound[name]?.ToString())
            ? throw new ArgumentException($"-{name} is empty. Check that its variable is set.")
            : bound[name];

    private ArgumentException Bad(string name, string remedy) =>
        new($"-{name} cannot be '{LanguagePrimitives.ConvertTo<string>(bound[name])}'. {remedy}");
}
