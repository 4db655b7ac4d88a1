using Srgm.Core.Forecasting;

namespace Srgm;

/// <summary>What more of one testing activity would find, for its cost.</summary>
public sealed class SrgmEffortYield
{
    internal SrgmEffortYield(FitOrData input, ActivityYield found, int rank)
    {
        DataName = input.Data.Name;
        Model = input.Fit?.Model.Name ?? CombinedForecast.Name;
        Rank = rank;
        Activity = found.Activity;
        TotalEffort = found.Spent;
        Cost = found.Cost;
        BestProbability = found.BestProbability;
        (FailuresPerCost, Lower, Upper) = found.PerCost;
    }

    public string DataName { get; }

    public string Model { get; }

    public int Rank { get; }

    public string Activity { get; }

    public double TotalEffort { get; }

    public double FailuresPerUnit => FailuresPerCost * Cost;

    public double Cost { get; }

    public double FailuresPerCost { get; }

    public double Lower { get; }

    public double Upper { get; }

    public double BestProbability { get; }
}
