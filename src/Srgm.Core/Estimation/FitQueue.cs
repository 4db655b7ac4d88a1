namespace Srgm.Core.Estimation;

/// <summary>
/// Spreads the models of successive data sets over threads, and hands the batches back in the order they came.
/// It runs only a little ahead, so that results stream and memory does not follow the length of the pipeline.
/// </summary>
internal sealed class FitQueue(int threads, WorkMonitor monitor)
{
    private readonly Queue<(FitBatch Batch, Task[] Jobs)> pending = new();
    private TaskScheduler? scheduler;
    private int queuedJobs;
    private bool started;

    /// <summary>Whether the oldest batch should be taken before another is added.</summary>
    public bool IsDue =>
        pending.Count > 0 && (queuedJobs > 4 * threads || Array.TrueForAll(pending.Peek().Jobs, job => job.IsCompleted));

    public bool IsEmpty => pending.Count == 0;

    public void Add(FitBatch batch)
    {
        // A lone first fit is over before another thread could start.
        bool inline = threads == 1 || (!started && batch.Count == 1);
        started = true;
        var jobs = new Task[inline ? 0 : batch.Count];
        for (int i = 0; i < batch.Count; i++)
        {
            int index = i;
            if (inline)
            {
                batch.Run(index);
                continue;
            }

            scheduler ??= new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, threads).ConcurrentScheduler;
            jobs[i] = Task.Factory.StartNew(() => batch.Run(index), monitor.Cancellation, TaskCreationOptions.None, scheduler);
        }

        queuedJobs += jobs.Length;
        pending.Enqueue((batch, jobs));
    }

    /// <summary>Waits for the oldest batch.</summary>
    public FitBatch Take()
    {
        var (batch, jobs) = pending.Dequeue();
        queuedJobs -= jobs.Length;
        for (int i = 0; i < jobs.Length; i++)
        {
            while (Task.WaitAny([jobs[i]], millisecondsTimeout: 100) < 0)
            {
                monitor.Check((double)i / jobs.Length);
            }

            jobs[i].GetAwaiter().GetResult();
        }

        return batch;
    }
}
