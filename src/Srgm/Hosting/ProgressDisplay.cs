using System.Diagnostics;
using System.Management.Automation;

namespace Srgm.Hosting;

/// <summary>A progress bar that appears only once the work has lasted a second.</summary>
internal sealed class ProgressDisplay(PSCmdlet cmdlet)
{
    private const int ActivityId = 0x5267;

    private readonly int pipelineThread = Environment.CurrentManagedThreadId;
    private readonly Stopwatch elapsed = Stopwatch.StartNew();
    private long dueMilliseconds = 1000;
    private int percent = -1;
    private bool shown;

    public void Report(double? fractionDone)
    {
        if (fractionDone is { } fraction)
        {
            percent = (int)Math.Max(0, Math.Min(100, 100 * fraction));
        }

        if (Environment.CurrentManagedThreadId != pipelineThread || elapsed.ElapsedMilliseconds < dueMilliseconds)
        {
            return;
        }

        dueMilliseconds = elapsed.ElapsedMilliseconds + 250;
        shown = true;
        cmdlet.WriteProgress(
            new(ActivityId, cmdlet.MyInvocation.MyCommand.Name, $"Working for {elapsed.ElapsedMilliseconds / 1000} s")
            {
                PercentComplete = percent,
            }
        );
    }

    public void Hide()
    {
        percent = -1;
        if (shown)
        {
            shown = false;
            cmdlet.WriteProgress(
                new(ActivityId, cmdlet.MyInvocation.MyCommand.Name, "Done") { RecordType = ProgressRecordType.Completed }
            );
        }
    }
}
