namespace Srgm.Core;

/// <summary>Lets long work be stopped and lets it show that it is alive. Safe to share between threads.</summary>
internal sealed class WorkMonitor(Action<double?>? onProgress, CancellationToken cancellation)
{
    public static WorkMonitor None { get; } = new(null, CancellationToken.None);

    public CancellationToken Cancellation => cancellation;

    /// <summary>Throws if the work was cancelled. Cheap enough to call every few microseconds.</summary>
    /// <param name="fractionDone">How far the work has come, from 0 to 1, where that is known.</param>
    public void Check(double? fractionDone = null)
    {
        cancellation.ThrowIfCancellationRequested();
        onProgress?.Invoke(fractionDone);
    }
}
