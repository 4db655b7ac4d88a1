using System.Runtime.ExceptionServices;

namespace Srgm.Core;

internal static class ParallelWork
{
    /// <summary>
    /// Runs independent jobs over the cores and returns their results in order. A job's exception comes out unwrapped.
    /// </summary>
    public static T[] Map<T>(int count, Func<int, T> job, WorkMonitor monitor, int? threads = null)
    {
        var results = new T[count];
        int done = 0;
        try
        {
            Parallel.For(
                0,
                count,
                new ParallelOptions { MaxDegreeOfParallelism = threads ?? Environment.ProcessorCount },
                index =>
                {
                    results[index] = job(index);
                    monitor.Check((double)Interlocked.Increment(ref done) / count);
                }
            );
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Capture(failures.InnerExceptions[0]).Throw();
        }

        return results;
    }
}
