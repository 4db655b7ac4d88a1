using Srgm.Core.Data;
using Srgm.Core.Forecasting;

namespace Srgm;

/// <summary>The bugs that are open now, and those that will be at a later time.</summary>
public sealed class SrgmBacklog
{
    internal SrgmBacklog(FailureHistory data, double horizon, int openCount, Bounded later)
    {
        DataName = data.Name;
        Horizon = horizon;
        Date = data.Clock.DateAt(data.EndTime + horizon);
        OpenCount = openCount;
        (MedianOpen, Lower, Upper) = later;
        TimeUnit = data.Clock.Unit?.ToString();
    }

    public string DataName { get; }

    public double Horizon { get; }

    public DateTime? Date { get; }

    public int OpenCount { get; }

    public double MedianOpen { get; }

    public double Lower { get; }

    public double Upper { get; }

    public string? TimeUnit { get; }
}
