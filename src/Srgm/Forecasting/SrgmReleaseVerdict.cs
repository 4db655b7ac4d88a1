using Srgm.Core.Forecasting;

namespace Srgm;

/// <summary>A release gate's answer, and why.</summary>
public sealed class SrgmReleaseVerdict
{
    internal SrgmReleaseVerdict(Forecast forecast, ReleaseVerdict verdict)
    {
        (DataName, Model) = (forecast.Data.Name, forecast.Model);
        (Ready, Probability, Reason) = verdict;
    }

    public string DataName { get; }

    public string Model { get; }

    public bool Ready { get; }

    public double Probability { get; }

    public string Reason { get; }
}
