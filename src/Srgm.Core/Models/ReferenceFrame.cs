using Srgm.Core.Data;

namespace Srgm.Core.Models;

/// <summary>
/// What a model's coordinates are measured against: the length of observation, which becomes 1, and the failures seen.
/// </summary>
internal readonly struct ReferenceFrame(double endTime, int failureCount)
{
    public double EndTime { get; } = endTime;

    public double LogEndTime { get; } = Math.Log(endTime);

    public int FailureCount { get; } = failureCount;

    public static ReferenceFrame Of(FailureHistory data) => new(data.EndTime, data.FailureCount);
}
